package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Fibers that lose their light together, and get it back together.
 *
 * @param name as users write it
 * @param fibersByArc a bit for each dark fiber of each {@link Topology} arc, with no entry for the way back over a one-way link
 */
public record Fault(String name, SortedMap<Integer, Long> fibersByArc) {
    public Fault {
        fibersByArc = Collections.unmodifiableSortedMap(new TreeMap<>(fibersByArc));
    }

    public static Fault ofLink(Topology topology, int link) {
        return ofLinks(topology.links().get(link).id(), topology, List.of(link));
    }

    /** Every fiber of these links, both ways. */
    public static Fault ofLinks(String name, Topology topology, Collection<Integer> links) {
        SortedMap<Integer, Long> fibers = new TreeMap<>();
        links.stream()
                .flatMap(link -> Stream.of(2 * link, 2 * link + 1))
                .filter(topology::hasArc)
                .forEach(arc -> fibers.put(arc, allFibers(topology, arc)));
        return new Fault(name, fibers);
    }

    public static long allFibers(Topology topology, int arc) {
        return -1L >>> (Long.SIZE - topology.links().get(Topology.linkOf(arc)).fibers());
    }
}
