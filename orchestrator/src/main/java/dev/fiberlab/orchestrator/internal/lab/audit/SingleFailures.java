package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The single failures that can hit a path, each as users would name it. */
record SingleFailures(Set<String> names) {
    static final SingleFailures NONE = new SingleFailures(Set.of());

    static SingleFailures of(Topology topology, List<Hop> hops, Diversity diversity) {
        Set<String> names = new LinkedHashSet<>();
        for (Hop hop : hops) {
            Link link = topology.links().get(hop.link());
            names.add("link " + link.id());
            if (diversity != Diversity.LINK) {
                link.srlgs().forEach(srlg -> names.add("SRLG " + srlg));
            }
            boolean atAnEnd = hop.to() == hops.get(0).from()
                    || hop.to() == hops.get(hops.size() - 1).to();
            if (diversity == Diversity.NODE && !atAnEnd) {
                names.add("node " + topology.nodes().get(hop.to()).id());
            }
        }
        return new SingleFailures(names);
    }

    /** All that would activate a working path's backup. The loss of its target does so too, though in vain. */
    static SingleFailures ofWorking(Topology topology, List<Hop> hops, Diversity diversity) {
        Set<String> names = new LinkedHashSet<>(of(topology, hops, diversity).names);
        if (diversity == Diversity.NODE && !hops.isEmpty()) {
            names.add("node "
                    + topology.nodes().get(hops.get(hops.size() - 1).to()).id());
        }
        return new SingleFailures(names);
    }

    Optional<String> sharedWith(SingleFailures other) {
        return names.stream().filter(other.names::contains).findFirst();
    }
}
