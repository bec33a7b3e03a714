package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The channels and transceivers that the PCE counts as taken, whatever flooding shows. */
final class Claims {
    /** What one lightpath takes. Its shared channels stand in for hops with these risks. */
    record Claim(int head, int tail, List<Hop> owned, List<Hop> shared, BitSet risks) {}

    private final Map<Hop, Integer> owners = new HashMap<>();
    private final Map<Hop, List<BitSet>> sharers = new HashMap<>();
    private final Map<Integer, Integer> transmitters = new HashMap<>();
    private final Map<Integer, Integer> receivers = new HashMap<>();

    /** With a change of -1, takes the claim back. */
    void add(Claim claim, int change) {
        claim.owned().forEach(hop -> count(owners, hop, change));
        for (Hop hop : claim.shared()) {
            List<BitSet> risks = sharers.computeIfAbsent(hop, unused -> new ArrayList<>());
            if (change > 0) {
                risks.add(claim.risks());
            } else if (risks.remove(claim.risks()) && risks.isEmpty()) {
                sharers.remove(hop);
            }
        }
        count(transmitters, claim.head(), change);
        count(receivers, claim.tail(), change);
    }

    private static <K> void count(Map<K, Integer> counts, K key, int change) {
        counts.merge(key, change, (before, added) -> before + added == 0 ? null : before + added);
    }

    boolean covers(Hop hop) {
        return owners.containsKey(hop) || sharers.containsKey(hop);
    }

    /** The risks of all that share the channel. Null if none does, or if one has been activated and owns it. */
    @Nullable
    BitSet sharedRisks(Hop hop) {
        List<BitSet> each = sharers.get(hop);
        if (each == null || owners.containsKey(hop)) {
            return null;
        }
        var all = new BitSet();
        each.forEach(all::or);
        return all;
    }

    int transmitters(int node) {
        return transmitters.getOrDefault(node, 0);
    }

    int receivers(int node) {
        return receivers.getOrDefault(node, 0);
    }
}
