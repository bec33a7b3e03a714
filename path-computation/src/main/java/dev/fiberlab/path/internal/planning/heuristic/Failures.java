package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers the single failures that a plan must survive: each link by its own number, then any SRLGs, then any nodes. Immutable. */
public final class Failures {
    private final Topology topology;
    private final List<String> srlgs;
    private final boolean withNodes;
    private final BitSet[] byArc;

    Failures(Problem problem) {
        topology = problem.topology();
        Diversity diversity =
                problem.demands().stream().anyMatch(ServiceSpec::hasBackup) ? problem.diversity() : Diversity.LINK;
        srlgs = diversity == Diversity.LINK
                ? List.of()
                : topology.srlgs().stream().sorted().toList();
        withNodes = diversity == Diversity.NODE;
        byArc = IntStream.range(0, topology.arcLimit()).mapToObj(this::find).toArray(BitSet[]::new);
    }

    private BitSet find(int arc) {
        var failures = new BitSet();
        failures.set(Topology.linkOf(arc));
        if (!srlgs.isEmpty()) {
            topology.linkAlong(arc)
                    .srlgs()
                    .forEach(name -> failures.set(linkCount() + Collections.binarySearch(srlgs, name)));
        }
        if (withNodes) {
            failures.set(ofNode(topology.from(arc)));
            failures.set(ofNode(topology.to(arc)));
        }
        return failures;
    }

    public int count() {
        return ofNode(withNodes ? topology.nodes().size() : 0);
    }

    private int linkCount() {
        return topology.links().size();
    }

    private int ofNode(int node) {
        return linkCount() + srlgs.size() + node;
    }

    /** Those that darken the arc. Do not change the set. */
    public BitSet of(int arc) {
        return byArc[arc];
    }

    /**
     * Leaves of some failures those that the demand reacts to. The loss of its target activates a shared backup too,
     * though in vain.
     */
    public BitSet keepFor(ServiceSpec demand, BitSet failures) {
        if (!demand.hasBackup()) {
            failures.clear(demand.scheme() == Scheme.NONE ? 0 : linkCount(), count());
        } else if (withNodes) {
            failures.clear(ofNode(demand.source()));
        }
        return failures;
    }

    /** Nothing can get round the loss of the target. */
    public boolean isAvoidable(ServiceSpec demand, int failure) {
        return failure != ofNode(demand.target());
    }

    /** As a phrase that can follow "must cross". */
    String describe(int failure) {
        if (failure < linkCount()) {
            return "the bridge " + topology.links().get(failure).id();
        }
        return failure < ofNode(0)
                ? "the SRLG " + srlgs.get(failure - linkCount())
                : "the node " + topology.nodes().get(failure - ofNode(0)).id();
    }
}
