package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.host.element.LiveMetrics;
import dev.fiberlab.agent.internal.host.element.ProtocolWarmUp;
import dev.fiberlab.agent.internal.host.transport.GrpcTransport;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.machine.OpenFiles;
import dev.fiberlab.path.internal.core.model.Topology;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A lab in real time. Every speaker has its own gRPC server on loopback, and all of them share one event loop. */
final class LocalLab extends InProcessLab {
    private final LabCredentials access = new LabCredentials(LabCredentials.newSecret(), null);
    private final List<LiveMetrics> metrics = new ArrayList<>();
    private final Supplier<Lab> renewal;
    private final EventInbox events = new EventInbox();
    private final CompletableFuture<Void> failure = new CompletableFuture<>();
    private final NettyLoop loop;
    private final List<GrpcTransport> transports = new ArrayList<>();

    LocalLab(Topology topology, LabSettings settings, boolean scraped) {
        super(topology, settings);
        renewal = () -> new LocalLab(topology, settings, scraped);

        try {
            ProtocolWarmUp.once(
                    access,
                    scraped ? new LiveMetrics("warm-up").meters() : new Meters(new SimpleMeterRegistry()),
                    ProtocolWarmUp.THOROUGH,
                    ProtocolWarmUp.Observer.NONE);
        } catch (IOException e) {
            throw cannotListen(e);
        }
        loop = new NettyLoop(failure::completeExceptionally);
        IntStream.range(0, scraped ? configs.speakerCount() : 0)
                .forEach(speaker -> metrics.add(new LiveMetrics(configs.name(speaker))));
        build(
                loop,
                speaker -> (link, packet) -> transports.get(speaker).send(link, packet),
                speaker -> scraped ? metrics.get(speaker).meters() : new Meters(new SimpleMeterRegistry()));
        try {
            listen();
        } catch (IOException | UncheckedIOException e) {
            close();
            throw cannotListen(e);
        }
        start();
        configs.forEachDial((speaker, link, neighbor) ->
                transports.get(speaker).dial(link, transports.get(neighbor).address()));
    }

    private static MachineException cannotListen(Exception e) {
        return new MachineException(
                "cannot listen on loopback ("
                        + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                        + "); raise the limit on open files, or use --runtime virtual",
                e);
    }

    @Override
    public Lab renewed() {
        close();
        return renewal.get();
    }

    @Override
    void execute(Runnable task) {
        loop.execute(task);
    }

    @Override
    void observe(Event event) {
        loop.stayAwake();
        events.add(event);
    }

    private void listen() throws IOException {
        // One socket for each server, and two for each link.
        OpenFiles.require(configs.speakerCount() + 2L * (configs.pceLink() + 1));
        for (int speaker = 0; speaker < configs.speakerCount(); speaker++) {
            transports.add(new GrpcTransport(
                    loop,
                    access,
                    new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                    configs.element(speaker).links(),
                    element(speaker)));
        }
    }

    @Override
    public long nowNanos() {
        return loop.nowNanos();
    }

    @Override
    public boolean hasFineTimers() {
        return loop.hasFineTimers();
    }

    @Override
    public void beginMeasuring() {
        // Otherwise the first collection would copy the whole lab, in a pause of tens of milliseconds.
        System.gc();
        ask(loop::takeTimerLag);
    }

    @Override
    public TimerLag timerLag() {
        return ask(loop::takeTimerLag);
    }

    @Override
    public @Nullable Event next(long deadlineNanos, Set<Event.Kind> awaited) {
        Event event;
        do {
            failure.getNow(null);

            event = events.poll(deadlineNanos - nowNanos(), awaited);
        } while (event == null
                && nowNanos() < deadlineNanos
                && !Thread.currentThread().isInterrupted());
        return event;
    }

    @Override
    public String metrics() {
        return LiveMetrics.merge(metrics.stream().map(LiveMetrics::scrape).toList());
    }

    @Override
    public void recordRestoration(int source, long nanos) {
        if (!metrics.isEmpty()) {
            metrics.get(source).meters().restored(nanos);
        }
    }

    @Override
    <T> T ask(Supplier<T> question) {
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(question, loop);
        CompletableFuture.anyOf(answer, failure).join();
        return answer.join();
    }

    @Override
    public void close() {
        loop.stop();
        transports.forEach(GrpcTransport::close);
        loop.close();
    }
}
