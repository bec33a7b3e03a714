package dev.fiberlab.path.internal.planning.heuristic;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.ledger.Risks;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The single failures that a plan must survive, by the numbers of {@link Risks}. Immutable. */
public final class Failures {
    /** Links, then any SRLGs, then any nodes, each with a phrase that can follow "must cross". */
    private final Map<Integer, String> descriptions = new LinkedHashMap<>();

    private final BitSet links = new BitSet();
    private final BitSet[] byArc;

    Failures(Problem problem) {
        Topology topology = problem.topology();
        Risks risks = Risks.of(topology);
        Diversity diversity =
                problem.demands().stream().anyMatch(ServiceSpec::hasBackup) ? problem.diversity() : Diversity.LINK;
        for (int link = 0; link < topology.links().size(); link++) {
            links.set(Risks.ofLink(link));
            descriptions.put(
                    Risks.ofLink(link),
                    "the bridge " + topology.links().get(link).id());
        }
        if (diversity != Diversity.LINK) {
            topology.srlgs().stream()
                    .sorted()
                    .forEach(name -> descriptions.put(risks.ofSrlg(name), "the SRLG " + name));
        }
        for (int node = 0;
                diversity == Diversity.NODE && node < topology.nodes().size();
                node++) {
            descriptions.put(
                    Risks.ofNode(node), "the node " + topology.nodes().get(node).id());
        }
        byArc = new BitSet[topology.arcLimit()];
        for (int arc = 0; arc < byArc.length; arc++) {
            byArc[arc] = new BitSet();
            risks.addDarkening(byArc[arc], diversity, Topology.linkOf(arc), topology.from(arc), topology.to(arc));
        }
    }

    public int count() {
        return descriptions.size();
    }

    /** Those that darken the arc. Do not change the set. */
    public BitSet of(int arc) {
        return byArc[arc];
    }

    /** All that the demand reacts to: links first, and nodes last. */
    public Stream<Integer> feltBy(ServiceSpec demand) {
        var all = new BitSet();
        descriptions.keySet().forEach(all::set);
        return inOrder(keepFor(demand, all));
    }

    /**
     * Leaves of some failures those that the demand reacts to. The loss of its target activates a shared backup too,
     * though in vain.
     */
    BitSet keepFor(ServiceSpec demand, BitSet failures) {
        switch (demand.scheme()) {
            case NONE -> failures.clear();
            case RESTORE -> failures.and(links);
            case DEDICATED, SHARED -> failures.clear(Risks.ofNode(demand.source()));
        }
        return failures;
    }

    Stream<Integer> inOrder(BitSet failures) {
        return descriptions.keySet().stream().filter(failures::get);
    }

    /** Nothing can get round the loss of the target. */
    public boolean isAvoidable(ServiceSpec demand, int failure) {
        return failure != Risks.ofNode(demand.target());
    }

    String describe(int failure) {
        return requireNonNull(descriptions.get(failure));
    }
}
