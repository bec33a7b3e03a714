package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Everything that the audit looks at, read at one moment.
 *
 * @param speakers the N nodes by index, and then the PCE, which has no switch
 * @param cutLinks the links that really are cut, whatever the speakers believe
 * @param inBand whether a control channel dies with its link's fibers
 * @param pceNode the node that the PCE is attached to, by a control-only link numbered after the topology's last
 * @param quiet whether all signaling and flooding has ended
 * @param darkFibersByArc for the links that really are dark in part, a bit for each dark fiber of a {@link Topology} arc
 * @param impaired whether a speaker is dead or a control channel impaired, so that speakers may be out of date
 */
public record NetworkSnapshot(
        Topology topology,
        long atNanos,
        List<SpeakerSnapshot> speakers,
        Set<Integer> cutLinks,
        boolean inBand,
        int pceNode,
        boolean quiet,
        Map<Integer, Long> darkFibersByArc,
        boolean impaired) {

    public NetworkSnapshot {
        speakers = List.copyOf(speakers);
        cutLinks = Set.copyOf(cutLinks);
        darkFibersByArc = Map.copyOf(darkFibersByArc);
        int nodeCount = topology.nodes().size();
        if (speakers.size() != nodeCount + 1) {
            throw new IllegalArgumentException(
                    nodeCount + " nodes and the PCE are " + (nodeCount + 1) + " speakers, not " + speakers.size());
        }
        if (pceNode < 0 || pceNode >= nodeCount) {
            throw new IllegalArgumentException("the PCE cannot be at node " + pceNode + " of " + nodeCount);
        }
    }

    /** Right after the start, this is when the network had converged. */
    public long databasesChangedAtNanos() {
        return speakers.stream()
                .mapToLong(SpeakerSnapshot::databaseChangedAtNanos)
                .max()
                .orElse(0);
    }

    /** A bit for each dark fiber that leaves the node, or zero if the whole link is cut. */
    long darkFibersFrom(int node, int link) {
        return cutLinks.contains(link) ? 0 : darkFibersByArc.getOrDefault(topology.arcFrom(link, node), 0L);
    }
}
