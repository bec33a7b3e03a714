package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.host.element.LiveMetrics;
import dev.fiberlab.agent.internal.host.element.ProtocolWarmUp;
import dev.fiberlab.agent.internal.host.management.Answer;
import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.MetricsServer;
import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Engine;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Does once what a speaker's process does, on loopback, so that a class-data archive can hold every class. */
final class AgentClassLoading {
    private static final long TIMEOUT_SECONDS = 60;

    private AgentClassLoading() {}

    static void run() throws IOException {
        Path folder = Files.createTempDirectory("class-loading");
        var access = new LabCredentials(LabCredentials.newSecret(), null);
        var anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        ProtocolWarmUp.once(
                access, new LiveMetrics("warm-up").meters(), ProtocolWarmUp.BRIEF, ProtocolWarmUp.Observer.NONE);
        List<Port> ports = List.of(new Port(0, 1, 1, 1, List.of(), true, true));
        var element = new ElementConfig(
                0,
                "class-loading",
                ports,
                new Equipment(1, Conversion.NONE, 1, ports, true),
                new Computation(Engine.cgsp(Policy.BALANCED, 3), false),
                Timers.DEFAULTS,
                0,
                0,
                List.of());
        ProcessConfig config = ElementConfigCodec.decode(
                ElementConfigCodec.encode(new ProcessConfig(element, 0, Map.of())), List.of());
        try (var host = new ElementHost(config.element(), 0, access, anyPort, new Journal(folder));
                var loop = new NettyLoop(host.failure()::complete)) {
            host.start(config.dials());
            new MetricsServer(anyPort, access, host::scrape, () -> true).close();
            question(
                    loop,
                    access,
                    InetSocketAddress.createUnresolved(
                            anyPort.getAddress().getHostAddress(),
                            host.address().getPort()));
        } finally {
            Files.deleteIfExists(folder.resolve(Journal.FILE));
            Files.delete(folder);
        }
    }

    private static void question(NettyLoop loop, LabCredentials access, InetSocketAddress host) {
        var answered = new CompletableFuture<Void>();
        Consumer<ElementReport> onReport = report -> {
            if (report.content() instanceof ElementReport.Failure failure) {
                answered.completeExceptionally(new IOException(failure.description()));
            } else if (report.content() instanceof Answer.Metrics) {
                answered.complete(null);
            }
        };
        try (var client = new ManagementClient(
                loop, access, host, onReport, status -> answered.completeExceptionally(status.asException()))) {
            List.of(
                            new ElementCommand.SetUrgent(Set.of(Event.Kind.BLOCKED)),
                            new ElementCommand.Connect(
                                    new ConnectionOrder("c1", new ServiceSpec(0, 1, 1, Protection.of(Scheme.RESTORE)))),
                            new ElementCommand.SetLights(Map.of(0, Light.NONE)),
                            ElementCommand.Step.COLLECT_GARBAGE,
                            ElementCommand.Question.SNAPSHOT,
                            ElementCommand.Question.METRICS)
                    .forEach(command -> client.send(0, command));
            answered.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
        }
    }
}
