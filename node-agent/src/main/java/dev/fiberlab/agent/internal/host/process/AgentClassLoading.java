package dev.fiberlab.agent.internal.host.process;

import com.google.protobuf.TextFormat;
import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.host.element.LiveMetrics;
import dev.fiberlab.agent.internal.host.element.ProtocolWarmUp;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.MetricsServer;
import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.NotesProto.PortLight;
import dev.fiberlab.proto.internal.SiteControlGrpc;
import dev.fiberlab.proto.internal.SiteProto.SiteConfig;
import dev.fiberlab.proto.internal.SiteProto.SiteNews;
import dev.fiberlab.proto.internal.SiteProto.SiteOrder;
import io.grpc.ManagedChannel;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Does once what a speaker's process does, on loopback, so that a class-data archive can hold every class. */
final class AgentClassLoading {
    private static final long PATIENCE_SECONDS = 60;

    private AgentClassLoading() {}

    static void run() throws IOException {
        Path folder = Files.createTempDirectory("rehearsal");
        var access = new LabCredentials(LabCredentials.newSecret(), null);
        var anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        ProtocolWarmUp.once(
                access, new LiveMetrics("warm-up").meters(), ProtocolWarmUp.BRIEF, ProtocolWarmUp.Companion.NONE);
        List<Port> ports = List.of(new Port(0, 1, 1, 1, List.of(), true, true));
        var plan = new ElementConfig(
                0,
                "rehearsal",
                ports,
                new Equipment(1, Conversion.NONE, 1, ports, true),
                new Computation(Engine.cgsp(Policy.BALANCED, 3), false),
                Timers.DEFAULTS,
                0,
                0,
                List.of());
        SiteConfig config = ElementConfigCodec.parse(
                TextFormat.printer().printToString(ElementConfigCodec.write(plan, 0, link -> "")));
        try (var host = new ElementHost(
                        ElementConfigCodec.read(config, new NamedEngines(List.of())),
                        0,
                        access,
                        anyPort,
                        new Journal(folder));
                var loop = new NettyLoop(host.failure()::complete)) {
            host.start(config);
            new MetricsServer(anyPort, access, host::scrape, () -> true).close();
            ManagedChannel channel = access.present(loop.channel(InetSocketAddress.createUnresolved(
                            anyPort.getAddress().getHostAddress(),
                            host.address().getPort())))
                    .build();
            question(channel);
            channel.shutdownNow();
        } finally {
            Files.deleteIfExists(folder.resolve(Journal.FILE));
            Files.delete(folder);
        }
    }

    private static void question(ManagedChannel channel) {
        var answered = new CompletableFuture<Void>();
        StreamObserver<SiteOrder> orders = SiteControlGrpc.newStub(channel).attach(new StreamObserver<>() {
            @Override
            public void onNext(SiteNews news) {
                if (news.hasFailure()) {
                    answered.completeExceptionally(
                            new IOException(news.getFailure().getDescription()));
                } else if (!news.getAnswer().getMetrics().isEmpty()) {
                    answered.complete(null);
                }
            }

            @Override
            public void onError(Throwable cause) {
                answered.completeExceptionally(cause);
            }

            @Override
            public void onCompleted() {}
        });
        SiteOrder.Lights.Builder dark = SiteOrder.Lights.newBuilder().addPorts(PortLight.getDefaultInstance());
        Stream.of(
                        SiteOrder.newBuilder()
                                .setUrgent(SiteOrder.Urgent.newBuilder().addKinds(Event.Kind.BLOCKED)),
                        SiteOrder.newBuilder()
                                .setConnect(ConnectionOrder.newBuilder()
                                        .setTarget(1)
                                        .setRate(1)),
                        SiteOrder.newBuilder().setLights(dark),
                        SiteOrder.newBuilder().setStep(SiteOrder.Step.TIDY),
                        SiteOrder.newBuilder().setQuestion(SiteOrder.Question.SNAPSHOT),
                        SiteOrder.newBuilder().setQuestion(SiteOrder.Question.METRICS))
                .forEach(order -> orders.onNext(order.build()));
        answered.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }
}
