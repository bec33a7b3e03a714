package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.dataplane.EmulatedSwitch;
import dev.fiberlab.agent.internal.host.element.NetworkElement;
import dev.fiberlab.agent.internal.host.transport.EventQueue;
import dev.fiberlab.agent.internal.host.transport.QueueTransport;
import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.audit.SwitchMonitor;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.path.internal.core.model.Topology;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A lab on a seeded event queue. Time passes only inside {@link #next}, and processing takes none. */
final class VirtualLab implements Lab {
    private final EventQueue queue = new EventQueue();
    private final Deque<Event> events = new ArrayDeque<>();
    private final Supplier<Lab> renewal;
    private final SwitchMonitor safety;
    private final LocalElements sites;

    VirtualLab(Topology topology, LabSettings settings) {
        this(topology, settings, (speaker, queue, wire) -> wire);
    }

    /** Stands between a speaker and its wire, where it can watch, lose or delay packets. */
    interface Tap {
        Transport wrap(int speaker, Scheduler scheduler, Transport wire);
    }

    VirtualLab(Topology topology, LabSettings settings, Tap tap) {
        renewal = () -> new VirtualLab(topology, settings, tap);
        var wiring = new ElementConfigs(topology, settings);
        safety = new SwitchMonitor(topology, queue::nowNanos);
        sites = new LocalElements(
                topology,
                settings,
                wiring,
                queue,
                speaker ->
                        tap.wrap(speaker, queue, new QueueTransport(queue, link -> site(wiring.farEnd(speaker, link)))),
                speaker -> new Meters(new SimpleMeterRegistry()),
                event -> {
                    safety.observe(event);
                    events.add(event);
                });
        IntStream.range(0, topology.nodes().size()).forEach(this::watch);
        sites.start();
    }

    private void watch(int node) {
        site(node).hardware().watch(new EmulatedSwitch.Watcher() {
            @Override
            public void changed(CrossConnect entry, boolean made) {
                safety.changed(node, entry, made);
            }

            @Override
            public void changed(FabricEntry entry, boolean made) {
                safety.changed(node, entry, made);
            }
        });
    }

    @Override
    public List<String> safetyFindings() {
        return safety.findings();
    }

    NetworkElement site(int speaker) {
        return sites.get(speaker);
    }

    @Override
    public Lab renewed() {
        return renewal.get();
    }

    @Override
    public long nowNanos() {
        return queue.nowNanos();
    }

    @Override
    public boolean hasFineTimers() {
        return true;
    }

    @Override
    public void beginMeasuring() {}

    @Override
    public TimerLag timerLag() {
        return TimerLag.NONE;
    }

    @Override
    public void connect(ConnectionOrder order) {
        safety.ordered(order);
        site(order.source()).connect(order);
    }

    @Override
    public void disconnect(ConnectionOrder order) {
        site(order.source()).disconnect(order.id());
    }

    @Override
    public void setFault(Fault fault, boolean active) {
        sites.setFault(fault, active);
    }

    @Override
    public void setFault(ControlFault fault, boolean active) {
        sites.setFault(fault, active);
    }

    @Override
    public void traceTo(Consumer<SignalingStep> reader) {
        sites.traceTo(reader);
    }

    @Override
    public void setPropagating(boolean on) {
        sites.setPropagating(on);
    }

    @Override
    public @Nullable Event next(long deadlineNanos, Set<Event.Kind> awaited) {
        while (events.isEmpty() && !Thread.currentThread().isInterrupted() && queue.step(deadlineNanos)) {
            // Most tasks have nothing to tell.
        }
        return events.poll();
    }

    @Override
    public NetworkSnapshot snapshot() {
        return sites.snapshot();
    }

    @Override
    public @Nullable NetworkSnapshot snapshotIfQuiet() {
        return sites.isQuiet() ? snapshot() : null;
    }

    @Override
    public SortedMap<String, Long> messageCounts() {
        return sites.messageCounts();
    }

    @Override
    public void close() {}
}
