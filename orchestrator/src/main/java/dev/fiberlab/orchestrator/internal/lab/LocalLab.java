package dev.fiberlab.orchestrator.internal.lab;

import dev.fiberlab.agent.internal.hardware.Port;
import dev.fiberlab.agent.internal.transport.GrpcTransport;
import dev.fiberlab.agent.internal.transport.NettyLoop;
import dev.fiberlab.agent.internal.transport.TimerLag;
import dev.fiberlab.orchestrator.internal.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.machine.OpenFiles;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.proto.internal.ConnectionOrder;
import dev.fiberlab.proto.internal.Event;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A lab in real time. Every speaker has its own gRPC server on loopback, and all of them share one event loop. */
final class LocalLab implements Lab {
    private final EventInbox events = new EventInbox();
    private final CompletableFuture<Void> failure = new CompletableFuture<>();
    private final NettyLoop loop = new NettyLoop(failure::completeExceptionally);
    private final List<GrpcTransport> transports = new ArrayList<>();
    private final Sites sites;

    LocalLab(Topology topology, LabSettings settings) {
        var wiring = new Wiring(topology, settings);
        sites = new Sites(
                topology,
                settings,
                wiring,
                loop,
                speaker -> (link, packet) -> transports.get(speaker).send(link, packet),
                this::observe);
        try {
            listen(wiring);
        } catch (IOException | UncheckedIOException e) {
            close();
            throw new MachineException(
                    "cannot listen on loopback ("
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                            + "); raise the limit on open files, or use --runtime virtual",
                    e);
        }
        loop.execute(sites::start);
        for (int speaker = 0; speaker < wiring.speakerCount(); speaker++) {
            for (Port port : wiring.ports(speaker)) {
                int neighbor = wiring.farEnd(speaker, port.link());
                if (speaker < neighbor) {
                    transports
                            .get(speaker)
                            .dial(port.link(), transports.get(neighbor).address());
                }
            }
        }
    }

    private void observe(Event event) {
        loop.stayAwake();
        events.add(event);
    }

    private void listen(Wiring wiring) throws IOException {
        // One socket for each server, and two for each link.
        OpenFiles.require(wiring.speakerCount() + 2L * (wiring.pceLink() + 1));
        for (int speaker = 0; speaker < wiring.speakerCount(); speaker++) {
            transports.add(new GrpcTransport(
                    loop,
                    new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                    wiring.ports(speaker).stream().map(Port::link).toList(),
                    sites.get(speaker)));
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
    public void connect(ConnectionOrder order) {
        loop.execute(() -> sites.get(order.getSource()).agent().connect(order));
    }

    @Override
    public void disconnect(ConnectionOrder order) {
        loop.execute(() -> sites.get(order.getSource()).agent().disconnect(order.getId()));
    }

    @Override
    public void setFault(Fault fault, boolean active) {
        loop.execute(() -> sites.setFault(fault, active));
    }

    @Override
    public void setPropagating(boolean on) {
        loop.execute(() -> sites.setPropagating(on));
    }

    @Override
    public @Nullable Event next(long deadlineNanos, Set<Event.Kind> awaited) {
        Event event;
        do {
            failure.getNow(null);
            if (Thread.currentThread().isInterrupted()) {
                throw new MachineException("the run was interrupted");
            }
            event = events.poll(deadlineNanos - nowNanos(), awaited);
        } while (event == null && nowNanos() < deadlineNanos);
        return event;
    }

    @Override
    public NetworkSnapshot snapshot() {
        return ask(sites::snapshot);
    }

    @Override
    public @Nullable NetworkSnapshot snapshotIfQuiet() {
        return ask(() -> sites.isQuiet() ? Optional.of(sites.snapshot()) : Optional.<NetworkSnapshot>empty())
                .orElse(null);
    }

    @Override
    public SortedMap<String, Long> messageCounts() {
        return ask(sites::messageCounts);
    }

    private <T> T ask(Supplier<T> question) {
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
