package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers all that can fail: links, nodes and SRLGs. A set of risks is a {@link BitSet} of these numbers, which stay the
 * same as more of the network becomes known.
 */
public final class Risks {
    private static final int KINDS = 4;
    private static final int[] NO_SRLGS = {};

    private final Map<String, Integer> srlgNumbers = new HashMap<>();
    private int[][] srlgsByLink = {};

    public static Risks of(Topology topology) {
        var risks = new Risks();
        for (int link = 0; link < topology.links().size(); link++) {
            risks.setSrlgs(link, topology.links().get(link).srlgs());
        }
        return risks;
    }

    /** Returns whether this is news. */
    public boolean setSrlgs(int link, List<String> names) {
        int[] numbers = names.stream()
                .mapToInt(name -> srlgNumbers.computeIfAbsent(name, unused -> KINDS * srlgNumbers.size() + 2))
                .toArray();
        if (Arrays.equals(numbers, srlgsOf(link))) {
            return false;
        }
        int known = srlgsByLink.length;
        if (link >= known) {
            srlgsByLink = Arrays.copyOf(srlgsByLink, 2 * link + 1);
            Arrays.fill(srlgsByLink, known, srlgsByLink.length, NO_SRLGS);
        }
        srlgsByLink[link] = numbers;
        return true;
    }

    /**
     * Adds what would activate the backup of a working path with this hop. The loss of its target does so too, though in
     * vain, and must not take capacity that a path through that node needs.
     */
    public void add(BitSet risks, ServiceSpec demand, int link, int from, int to) {
        addAvoidable(risks, demand, link, from, to);
        if (demand.protection().diversity() == Diversity.NODE) {
            risks.set(ofArrival(to));
        }
    }

    /** Adds the risks of one hop of the demand's path (equation 1). Nothing can protect it from the loss of its own ends. */
    private void addAvoidable(BitSet risks, ServiceSpec demand, int link, int from, int to) {
        Diversity diversity = demand.protection().diversity();
        risks.set(KINDS * link);
        if (diversity != Diversity.LINK) {
            for (int srlg : srlgsOf(link)) {
                risks.set(srlg);
            }
        }
        if (diversity == Diversity.NODE) {
            risks.set(ofNode(from));
            risks.set(ofNode(to));
            risks.clear(ofNode(demand.source()));
            risks.clear(ofNode(demand.target()));
        }
    }

    BitSet along(NetworkState state, ServiceSpec demand, List<Hop> hops) {
        var risks = new BitSet();
        hops.forEach(hop -> add(risks, demand, hop.link(), hop.from(), hop.to()));
        return risks;
    }

    void addAvoidable(BitSet risks, NetworkState state, ServiceSpec demand, int arc) {
        addAvoidable(risks, demand, Topology.linkOf(arc), state.tail(arc), state.head(arc));
    }

    /** Whether one of the risks would darken the arc. */
    boolean threaten(BitSet risks, NetworkState state, int arc) {
        int link = Topology.linkOf(arc);
        for (int srlg : srlgsOf(link)) {
            if (risks.get(srlg)) {
                return true;
            }
        }
        return risks.get(KINDS * link) || risks.get(ofNode(state.tail(arc))) || risks.get(ofNode(state.head(arc)));
    }

    static boolean isSrlg(int risk) {
        return risk % KINDS == 2;
    }

    private static int ofNode(int node) {
        return KINDS * node + 1;
    }

    private static int ofArrival(int node) {
        return KINDS * node + 3;
    }

    private int[] srlgsOf(int link) {
        return link < srlgsByLink.length ? srlgsByLink[link] : NO_SRLGS;
    }
}
