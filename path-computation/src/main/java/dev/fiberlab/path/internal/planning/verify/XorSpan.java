package dev.fiberlab.path.internal.planning.verify;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The XORs of streams that one node can make, as a basis over GF(2) in echelon form. A stream is named by its source. */
public final class XorSpan {
    private final Map<Integer, BitSet> byHighestBit = new HashMap<>();

    public boolean has(List<Integer> sources) {
        return rest(sources).isEmpty();
    }

    /** Returns whether it is news. */
    public boolean learn(List<Integer> sources) {
        BitSet rest = rest(sources);
        if (!rest.isEmpty()) {
            byHighestBit.put(rest.length(), rest);
        }
        return !rest.isEmpty();
    }

    /** Gaussian elimination. It leaves nothing if the node can make this XOR. */
    private BitSet rest(List<Integer> sources) {
        var vector = new BitSet();
        sources.stream().filter(source -> source >= 0).forEach(vector::flip);
        for (BitSet known = byHighestBit.get(vector.length());
                known != null;
                known = byHighestBit.get(vector.length())) {
            vector.xor(known);
        }
        return vector;
    }
}
