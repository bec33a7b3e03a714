package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.RouteProto.Disjointness;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The single failures that can hit a path, each as users would name it. */
record SingleFailures(Set<String> names) {
    static final SingleFailures NONE = new SingleFailures(Set.of());

    static SingleFailures of(Topology topology, List<RouteHop> hops, Disjointness disjointness) {
        Set<String> names = new LinkedHashSet<>();
        for (RouteHop hop : hops) {
            Link link = topology.links().get(hop.getLink());
            names.add("link " + link.id());
            if (disjointness != Disjointness.LINK) {
                link.srlgs().forEach(srlg -> names.add("SRLG " + srlg));
            }
            boolean atAnEnd = hop.getTo() == hops.get(0).getFrom()
                    || hop.getTo() == hops.get(hops.size() - 1).getTo();
            if (disjointness == Disjointness.NODE && !atAnEnd) {
                names.add("node " + topology.nodes().get(hop.getTo()).id());
            }
        }
        return new SingleFailures(names);
    }

    /** All that would activate a working path's backup. The loss of its target does so too, though in vain. */
    static SingleFailures ofWorking(Topology topology, List<RouteHop> hops, Disjointness disjointness) {
        Set<String> names = new LinkedHashSet<>(of(topology, hops, disjointness).names);
        if (disjointness == Disjointness.NODE && !hops.isEmpty()) {
            names.add("node "
                    + topology.nodes().get(hops.get(hops.size() - 1).getTo()).id());
        }
        return new SingleFailures(names);
    }

    Optional<String> sharedWith(SingleFailures other) {
        return names.stream().filter(other.names::contains).findFirst();
    }
}
