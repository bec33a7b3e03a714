package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Which speakers are dead, and what each control channel does to its packets. Faults may overlap. */
final class ControlChannelStates {
    interface ChannelVisitor {
        void visit(int speaker, int link, ChannelImpairment combined);
    }

    private final ElementConfigs configs;
    private final Set<ControlFault.Impairment> impairments = new LinkedHashSet<>();
    private final Set<Integer> dead = new HashSet<>();

    ControlChannelStates(ElementConfigs configs) {
        this.configs = configs;
    }

    /** Returns whether that is a change. */
    boolean set(ControlFault fault, boolean active) {
        if (fault instanceof ControlFault.Crash crash) {
            return active ? dead.add(crash.speaker()) : dead.remove(crash.speaker());
        }
        var impairment = (ControlFault.Impairment) fault;
        return active ? impairments.add(impairment) : impairments.remove(impairment);
    }

    /** Visits both ends of each channel that the fault touches, with the impairment that the channel has now. */
    void forEachChannel(ControlFault fault, ChannelVisitor visitor) {
        Collection<Integer> links = fault instanceof ControlFault.Crash crash
                ? configs.element(crash.speaker()).links()
                : ((ControlFault.Impairment) fault).links();
        for (int link : links) {
            List<Integer> ends = configs.ends(link);
            ChannelImpairment combined = impairments.stream()
                    .filter(impairment -> impairment.links().contains(link))
                    .map(ControlFault.Impairment::noise)
                    .reduce(
                            Collections.disjoint(ends, dead) ? ChannelImpairment.NONE : ChannelImpairment.SILENCE,
                            ChannelImpairment::and);
            ends.forEach(speaker -> visitor.visit(speaker, link, combined));
        }
    }

    /** An element tells of its own crash and restart. */
    static Event event(ControlFault.Impairment impairment, boolean active, long atNanos) {
        return Event.builder(atNanos, 0, active ? Event.Kind.IMPAIRED : Event.Kind.HEALED)
                .fault(impairment.name())
                .build();
    }

    boolean isImpaired() {
        return !impairments.isEmpty() || !dead.isEmpty();
    }
}
