package dev.fiberlab.path.internal.core.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Some slots of one fiber, along one arc: a link in one direction. Links and nodes are known by their numbers, which are
 * the same in a {@link Topology} and in what the agents flood. Fibers count from 0.
 */
public record Hop(int link, int from, int to, int fiber, SlotRange slots) {
    /** On the fixed grid. */
    public Hop(int link, int from, int to, int fiber, int wavelength) {
        this(link, from, to, fiber, SlotRange.ofWavelength(wavelength));
    }

    /** The lowest of its slots, which on the fixed grid is its only one. */
    public int wavelength() {
        return slots.first();
    }

    public Hop onFiber(int other) {
        return new Hop(link, from, to, other, slots);
    }

    /** Whether its fiber is one of some, which are given as a bit for each. */
    public boolean isOn(long fibers) {
        return (fibers >>> fiber & 1) != 0;
    }

    /** The most slots that these hops take of one fiber. */
    public static int mostOnOneFiber(Stream<Hop> hops) {
        Map<List<Integer>, Integer> byFiber = new HashMap<>();
        hops.forEach(hop -> byFiber.merge(List.of(hop.link, hop.from, hop.fiber), hop.slots.count(), Integer::sum));
        return byFiber.values().stream().max(Integer::compare).orElse(0);
    }

    /** The width of the narrowest band, from slot 0 on, that holds these hops. */
    public static int span(Stream<Hop> hops) {
        return hops.mapToInt(hop -> hop.slots.end()).max().orElse(0);
    }
}
