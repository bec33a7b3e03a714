package dev.fiberlab.path.internal.core.ledger;

import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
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
    private static final String LINK = "link ";
    private static final String NODE = "node ";
    private static final String SRLG = "srlg ";

    private final Map<String, Integer> srlgNumbers = new HashMap<>();
    private final List<String> srlgNames = new ArrayList<>();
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
        int[] numbers = names.stream().mapToInt(this::ofSrlg).toArray();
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
     * What would activate the backup of a working path with these hops. The loss of its target does so too, though in
     * vain, and must not take capacity that a path through that node needs.
     */
    public BitSet along(ServiceSpec demand, List<Hop> hops) {
        var risks = new BitSet();
        for (Hop hop : hops) {
            addAvoidable(risks, demand, hop.link(), hop.from(), hop.to());
            if (demand.protection().diversity() == Diversity.NODE) {
                risks.set(ofArrival(hop.to()));
            }
        }
        return risks;
    }

    /** Adds the risks of one hop of the demand's path (equation 1). Nothing can protect it from the loss of its own ends. */
    public void addAvoidable(BitSet risks, ServiceSpec demand, int link, int from, int to) {
        addDarkening(risks, demand.protection().diversity(), link, from, to);
        risks.clear(ofNode(demand.source()));
        risks.clear(ofNode(demand.target()));
    }

    public void addAvoidable(BitSet risks, NetworkState state, ServiceSpec demand, int arc) {
        addAvoidable(risks, demand, Topology.linkOf(arc), state.tail(arc), state.head(arc));
    }

    /** Adds those that would darken a link between these nodes, of the kinds that the diversity covers. */
    public void addDarkening(BitSet risks, Diversity diversity, int link, int from, int to) {
        risks.set(ofLink(link));
        if (diversity != Diversity.LINK) {
            for (int srlg : srlgsOf(link)) {
                risks.set(srlg);
            }
        }
        if (diversity == Diversity.NODE) {
            risks.set(ofNode(from));
            risks.set(ofNode(to));
        }
    }

    /** Whether one of the risks would darken the arc. */
    public boolean threaten(BitSet risks, NetworkState state, int arc) {
        int link = Topology.linkOf(arc);
        for (int srlg : srlgsOf(link)) {
            if (risks.get(srlg)) {
                return true;
            }
        }
        return risks.get(ofLink(link)) || risks.get(ofNode(state.tail(arc))) || risks.get(ofNode(state.head(arc)));
    }

    public static int ofLink(int link) {
        return KINDS * link;
    }

    /** The risk must be a link's. */
    public static int linkOf(int risk) {
        return risk / KINDS;
    }

    public static boolean isLink(int risk) {
        return risk % KINDS == 0;
    }

    public int ofSrlg(String name) {
        return srlgNumbers.computeIfAbsent(name, unused -> {
            srlgNames.add(name);
            return KINDS * srlgNumbers.size() + 2;
        });
    }

    public static boolean isSrlg(int risk) {
        return risk % KINDS == 2;
    }

    public static int ofNode(int node) {
        return KINDS * node + 1;
    }

    /** For a link, a node or an SRLG. Unlike its number, it means the same to every {@code Risks}. */
    public String nameOf(int risk) {
        return isSrlg(risk) ? SRLG + srlgNames.get(risk / KINDS) : (isLink(risk) ? LINK : NODE) + risk / KINDS;
    }

    /** The inverse of {@link #nameOf}. */
    public int named(String name) {
        if (name.startsWith(SRLG)) {
            return ofSrlg(name.substring(SRLG.length()));
        }
        return name.startsWith(LINK)
                ? ofLink(Integer.parseInt(name.substring(LINK.length())))
                : ofNode(Integer.parseInt(name.substring(NODE.length())));
    }

    /** The loss of a node that a path enters. No search avoids it, since it may be the target. */
    private static int ofArrival(int node) {
        return KINDS * node + 3;
    }

    private int[] srlgsOf(int link) {
        return link < srlgsByLink.length ? srlgsByLink[link] : NO_SRLGS;
    }
}
