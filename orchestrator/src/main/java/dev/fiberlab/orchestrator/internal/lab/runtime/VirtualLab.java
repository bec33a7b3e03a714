package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.dataplane.EmulatedSwitch;
import dev.fiberlab.agent.internal.host.transport.EventQueue;
import dev.fiberlab.agent.internal.host.transport.QueueTransport;
import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.orchestrator.internal.lab.audit.SwitchMonitor;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.path.internal.core.model.Topology;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A lab on a seeded event queue. Time passes only inside {@link #next}, and processing takes none. */
final class VirtualLab extends InProcessLab {
    private final EventQueue queue = new EventQueue();
    private final Deque<Event> events = new ArrayDeque<>();
    private final Supplier<Lab> renewal;
    private final SwitchMonitor safety;

    VirtualLab(Topology topology, LabSettings settings) {
        this(topology, settings, (speaker, queue, wire) -> wire);
    }

    /** Stands between a speaker and its wire, where it can watch, lose or delay packets. */
    interface Tap {
        Transport wrap(int speaker, Scheduler scheduler, Transport wire);
    }

    VirtualLab(Topology topology, LabSettings settings, Tap tap) {
        super(topology, settings);
        renewal = () -> new VirtualLab(topology, settings, tap);

        safety = new SwitchMonitor(topology, queue::nowNanos);
        build(
                queue,
                speaker -> tap.wrap(
                        speaker, queue, new QueueTransport(queue, link -> element(configs.farEnd(speaker, link)))),
                speaker -> new Meters(new SimpleMeterRegistry()));
        IntStream.range(0, topology.nodes().size()).forEach(this::watch);
        start();
    }

    @Override
    void execute(Runnable task) {
        task.run();
    }

    @Override
    <T> T ask(Supplier<T> question) {
        return question.get();
    }

    @Override
    void observe(Event event) {
        safety.observe(event);
        events.add(event);
    }

    private void watch(int node) {
        element(node).hardware().watch(new EmulatedSwitch.Watcher() {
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
        super.connect(order);
    }

    @Override
    public @Nullable Event next(long deadlineNanos, Set<Event.Kind> awaited) {
        while (events.isEmpty() && !Thread.currentThread().isInterrupted() && queue.step(deadlineNanos)) {
            // Most tasks have nothing to tell.
        }
        return events.poll();
    }

    @Override
    public void close() {}
}
