package dev.fiberlab.orchestrator.internal.lab;

import dev.fiberlab.agent.internal.hardware.Light;
import dev.fiberlab.path.internal.network.Topology;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which fibers are dark. Faults may overlap, and a fiber has light again once none of them covers it. */
final class FiberPlant {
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

    /** At the port that an arc leads to. */
    Light lightAtEndOf(int arc) {
        return isCut(Topology.linkOf(arc)) ? Light.NONE : new Light(true, dark(arc));
    }

    private Stream<Integer> touchedArcs() {
        return faults.stream()
                .flatMap(fault -> fault.fibersByArc().keySet().stream())
                .distinct();
    }

    Set<Integer> cutLinks() {
        return touchedArcs().map(Topology::linkOf).filter(this::isCut).collect(Collectors.toUnmodifiableSet());
    }

    /** Of the links that are dark only in part. */
    Map<Integer, Long> darkFibersByArc() {
        return touchedArcs()
                .filter(arc -> !isCut(Topology.linkOf(arc)))
                .collect(Collectors.toUnmodifiableMap(arc -> arc, this::dark));
    }
}
