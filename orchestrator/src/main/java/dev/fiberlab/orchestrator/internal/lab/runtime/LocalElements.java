package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.host.element.NetworkElement;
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
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** All the sites of a lab that runs in this JVM. Confined to its scheduler's thread. */
final class LocalElements {

    private final LabSettings settings;
    private final Scheduler scheduler;
    private final Consumer<Event> observer;
    private final List<NetworkElement> sites = new ArrayList<>();
    private final FiberPlant plant;
    private final ControlChannelStates control;

    LocalElements(
            Topology topology,
            LabSettings settings,
            ElementConfigs wiring,
            Scheduler scheduler,
            IntFunction<Transport> wires,
            IntFunction<Meters> meters,
            Consumer<Event> observer) {

        this.settings = settings;
        this.scheduler = scheduler;
        this.observer = observer;
        plant = new FiberPlant(topology);
        control = new ControlChannelStates(wiring);
        var random = new SplittableRandom(settings.seed());
        for (int speaker = 0; speaker < wiring.speakerCount(); speaker++) {
            sites.add(new NetworkElement(
                    wiring.plan(speaker),
                    scheduler,
                    wires.apply(speaker),
                    random.split(),
                    observer,
                    meters.apply(speaker)));
        }
    }

    NetworkElement get(int speaker) {
        return sites.get(speaker);
    }

    void start() {
        sites.forEach(NetworkElement::start);
    }

    /** Takes the light from the ports that a fault's fibers lead to, or gives it back, and tells no one else. */
    void setFault(Fault fault, boolean active) {
        if (!plant.set(fault, active)) {
            return;
        }
        observer.accept(plant.event(fault, active, scheduler.nowNanos()));
        plant.forEachPort(fault, (node, link, light) -> get(node).setLight(link, light));
    }

    void setFault(ControlFault fault, boolean active) {
        if (!control.set(fault, active)) {
            return;
        }
        control.forEachChannel(fault, (speaker, link, noise) -> get(speaker).setImpairment(link, noise));
        if (fault instanceof ControlFault.Impairment impairment) {
            observer.accept(ControlChannelStates.event(impairment, active, scheduler.nowNanos()));
        } else if (fault instanceof ControlFault.Crash crash && active) {
            get(crash.speaker()).crash();
        } else if (fault instanceof ControlFault.Crash crash) {
            get(crash.speaker()).start();
        }
    }

    void setPropagating(boolean on) {
        sites.forEach(site -> site.setPropagating(on));
    }

    void traceTo(Consumer<SignalingStep> reader) {
        sites.forEach(site -> site.traceTo(reader));
    }

    boolean isQuiet() {
        return sites.stream().allMatch(NetworkElement::isQuiet);
    }

    NetworkSnapshot snapshot() {
        return plant.snapshot(
                settings,
                scheduler.nowNanos(),
                sites.stream().map(NetworkElement::snapshot).toList(),
                isQuiet(),
                control.isImpaired());
    }

    /** How many control messages of each type the speakers have sent. */
    SortedMap<String, Long> messageCounts() {
        return Lab.total(sites.stream().map(site -> site.meters().messageCounts()));
    }
}
