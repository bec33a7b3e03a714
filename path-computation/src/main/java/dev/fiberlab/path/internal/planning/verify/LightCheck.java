package dev.fiberlab.path.internal.planning.verify;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Checks that some lightpaths can all be lit at once. */
final class LightCheck {
    private final Topology topology;
    private final Consumer<String> found;
    private final Map<Hop, String> owners = new HashMap<>();
    private final int[] transmitters;
    private final int[] receivers;

    LightCheck(Topology topology, Consumer<String> found) {
        this.topology = topology;
        this.found = found;
        transmitters = new int[topology.nodes().size()];
        receivers = new int[transmitters.length];
    }

    /** Returns whether the hops exist and join up, so that their ends can be spoken of. */
    boolean isRoute(String name, List<Hop> hops) {
        Set<Integer> passed = new HashSet<>();
        Hop before = null;
        for (Hop hop : hops) {
            if (!topology.has(hop)) {
                found.accept(name + " takes " + describe(hop) + ", which does not exist");
                return false;
            }
            int at = hop.from();
            passed.add(at);
            if ((before != null && before.to() != at) || passed.contains(hop.to())) {
                found.accept(name + " has a gap or a loop at " + node(at));
                return false;
            }
            if (before != null
                    && Math.abs(before.wavelength() - hop.wavelength())
                            > topology.nodes().get(at).conversion().range()) {
                found.accept(name + " changes its wavelength at " + node(at) + " by more than that node can");
            }
            before = hop;
        }
        if (hops.isEmpty()) {
            found.accept(name + " has no hops");
        }
        return !hops.isEmpty();
    }

    void takeChannels(String name, Collection<Hop> hops) {
        for (Hop hop : hops) {
            String rival = owners.putIfAbsent(hop, name);
            if (rival != null) {
                found.accept(describe(hop) + " is taken by both " + rival + " and " + name);
            }
        }
    }

    void takeTransmitter(int node) {
        take(transmitters, node, "transmitters");
    }

    void takeReceiver(int node) {
        take(receivers, node, "receivers");
    }

    private void take(int[] taken, int node, String what) {
        if (taken[node]++ == topology.nodes().get(node).transceivers()) {
            found.accept(node(node) + " needs more " + what + " than the " + (taken[node] - 1) + " that it has");
        }
    }

    String describe(Hop hop) {
        return "wavelength " + hop.wavelength() + " of fiber " + hop.fiber() + " of link "
                + topology.links().get(hop.link()).id() + " from " + node(hop.from());
    }

    private String node(int node) {
        return topology.nodes().get(node).id();
    }
}
