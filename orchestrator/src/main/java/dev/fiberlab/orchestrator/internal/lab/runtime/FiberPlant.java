package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.model.FiberSet;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which fibers are dark. Faults may overlap, and a fiber has light again once none of them covers it. */
final class FiberPlant {
    interface PortVisitor {
        void visit(int node, int link, Light light);
    }

    private final Topology topology;
    private final Set<Fault> faults = new LinkedHashSet<>();

    FiberPlant(Topology topology) {
        this.topology = topology;
    }

    /** Returns whether that is a change. */
    boolean set(Fault fault, boolean active) {
        return active ? faults.add(fault) : faults.remove(fault);
    }

    private long dark(int arc) {
        return faults.stream()
                .mapToLong(fault -> fault.fibersByArc().getOrDefault(arc, 0L))
                .reduce(0, (a, b) -> a | b);
    }

    private boolean isCut(int link) {
        return IntStream.of(2 * link, 2 * link + 1)
                .filter(topology::hasArc)
                .allMatch(arc -> dark(arc) == Fault.allFibers(topology, arc));
    }

    /** Visits the ports at both ends of a fault's links, with the light that each has now. */
    void forEachPort(Fault fault, PortVisitor visitor) {
        fault.fibersByArc().keySet().stream()
                .map(Topology::linkOf)
                .distinct()
                .flatMap(link -> Stream.of(2 * link + 1, 2 * link))
                .forEach(arc -> visitor.visit(topology.to(arc), Topology.linkOf(arc), lightAtEndOf(arc)));
    }

    Event event(Fault fault, boolean active, long atNanos) {
        List<FiberSet> dark = new ArrayList<>();
        fault.fibersByArc()
                .forEach((arc, fibers) -> dark.add(new FiberSet(Topology.linkOf(arc), topology.from(arc), fibers)));
        return Event.builder(atNanos, 0, active ? Event.Kind.CUT : Event.Kind.REPAIR)
                .fault(fault.name())
                .fibers(dark)
                .build();
    }

    NetworkSnapshot snapshot(
            LabSettings settings, long atNanos, List<SpeakerSnapshot> speakers, boolean quiet, boolean impaired) {
        return new NetworkSnapshot(
                topology,
                atNanos,
                speakers,
                cutLinks(),
                settings.inBand(),
                settings.pceNode(),
                quiet,
                darkFibersByArc(),
                impaired);
    }

    private Light lightAtEndOf(int arc) {
        return isCut(Topology.linkOf(arc)) ? Light.NONE : new Light(true, dark(arc));
    }

    private Stream<Integer> touchedArcs() {
        return faults.stream()
                .flatMap(fault -> fault.fibersByArc().keySet().stream())
                .distinct();
    }

    private Set<Integer> cutLinks() {
        return touchedArcs().map(Topology::linkOf).filter(this::isCut).collect(Collectors.toUnmodifiableSet());
    }

    /** Of the links that are dark only in part. */
    private Map<Integer, Long> darkFibersByArc() {
        return touchedArcs()
                .filter(arc -> !isCut(Topology.linkOf(arc)))
                .collect(Collectors.toUnmodifiableMap(arc -> arc, this::dark));
    }
}
