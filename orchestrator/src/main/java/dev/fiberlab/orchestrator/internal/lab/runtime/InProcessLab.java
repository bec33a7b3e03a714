package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.host.element.NetworkElement;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A lab whose network elements all run in this JVM, on one scheduler. They are touched only on its thread. */
abstract sealed class InProcessLab implements Lab permits LocalLab, VirtualLab {
    final ElementConfigs configs;

    private final LabSettings settings;
    private final List<NetworkElement> elements = new ArrayList<>();
    private final FiberPlant plant;
    private final ControlChannelStates control;

    InProcessLab(Topology topology, LabSettings settings) {
        this.settings = settings;
        configs = new ElementConfigs(topology, settings);
        plant = new FiberPlant(topology);
        control = new ControlChannelStates(configs);
    }

    /** Runs a task on the scheduler's thread, and need not wait for it. */
    abstract void execute(Runnable task);

    /** The same, and waits for the answer. */
    abstract <T> T ask(Supplier<T> question);

    /** Takes each event, on the scheduler's thread. */
    abstract void observe(Event event);

    /** Call once, before anything else. */
    final void build(Scheduler scheduler, IntFunction<Transport> wires, IntFunction<Meters> meters) {
        var random = new SplittableRandom(settings.seed());
        for (int speaker = 0; speaker < configs.speakerCount(); speaker++) {
            elements.add(new NetworkElement(
                    configs.element(speaker),
                    scheduler,
                    wires.apply(speaker),
                    random.split(),
                    this::observe,
                    meters.apply(speaker)));
        }
    }

    final void start() {
        execute(() -> elements.forEach(NetworkElement::start));
    }

    final NetworkElement element(int speaker) {
        return elements.get(speaker);
    }

    @Override
    public void connect(ConnectionOrder order) {
        execute(() -> element(order.source()).connect(order));
    }

    @Override
    public void disconnect(ConnectionOrder order) {
        execute(() -> element(order.source()).disconnect(order.id()));
    }

    /** Takes the light from the ports that a fault's fibers lead to, or gives it back, and tells no one else. */
    @Override
    public void setFault(Fault fault, boolean active) {
        execute(() -> {
            if (plant.set(fault, active)) {
                observe(plant.event(fault, active, nowNanos()));
                plant.forEachPort(fault, (node, link, light) -> element(node).setLight(link, light));
            }
        });
    }

    @Override
    public void setFault(ControlFault fault, boolean active) {
        execute(() -> {
            if (control.set(fault, active)) {
                apply(fault, active);
            }
        });
    }

    private void apply(ControlFault fault, boolean active) {
        control.forEachChannel(
                fault, (speaker, link, impairment) -> element(speaker).setImpairment(link, impairment));
        if (fault instanceof ControlFault.Impairment impairment) {
            observe(ControlChannelStates.event(impairment, active, nowNanos()));
        } else if (fault instanceof ControlFault.Crash crash && active) {
            element(crash.speaker()).crash();
        } else if (fault instanceof ControlFault.Crash crash) {
            element(crash.speaker()).start();
        }
    }

    @Override
    public void traceTo(Consumer<SignalingStep> reader) {
        execute(() -> elements.forEach(element -> element.traceTo(reader)));
    }

    @Override
    public void setPropagating(boolean on) {
        execute(() -> elements.forEach(element -> element.setPropagating(on)));
    }

    @Override
    public NetworkSnapshot snapshot() {
        return ask(this::read);
    }

    @Override
    public @Nullable NetworkSnapshot snapshotIfQuiet() {
        return ask(() -> isQuiet() ? Optional.of(read()) : Optional.<NetworkSnapshot>empty())
                .orElse(null);
    }

    private boolean isQuiet() {
        return elements.stream().allMatch(NetworkElement::isQuiet);
    }

    private NetworkSnapshot read() {
        return plant.snapshot(
                settings,
                nowNanos(),
                elements.stream().map(NetworkElement::snapshot).toList(),
                isQuiet(),
                control.isImpaired());
    }

    @Override
    public SortedMap<String, Long> messageCounts() {
        return ask(() ->
                Lab.total(elements.stream().map(element -> element.meters().messageCounts())));
    }
}
