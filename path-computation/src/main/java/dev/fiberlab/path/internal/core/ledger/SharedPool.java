package dev.fiberlab.path.internal.core.ledger;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The bandwidth that shared backups reserve on one lightpath: the most that any single risk would send there. Risks are
 * numbered by {@link Risks}.
 */
public final class SharedPool {
    private static final int[] EMPTY = {};

    /** Below zero for a risk that takes more traffic off the lightpath than it brings. */
    private int[] unitsByRisk = EMPTY;

    private int reserve;

    public int reserve() {
        return reserve;
    }

    /** Adds units that each of these risks would send here. Negative units take them out again. */
    public void add(BitSet risks, int units) {
        if (risks.length() > unitsByRisk.length) {
            unitsByRisk = Arrays.copyOf(unitsByRisk, risks.length());
        }
        boolean mayHaveFallen = false;
        for (int risk = risks.nextSetBit(0); risk >= 0; risk = risks.nextSetBit(risk + 1)) {
            mayHaveFallen |= units < 0 && reserve > 0 && unitsByRisk[risk] == reserve;
            unitsByRisk[risk] += units;
            reserve = Math.max(reserve, unitsByRisk[risk]);
        }
        if (mayHaveFallen) {
            reserve = 0;
            for (int each : unitsByRisk) {
                reserve = Math.max(reserve, each);
            }
        }
    }

    /** The most that any of these risks would send here, or 0 if there are none. */
    public int worst(BitSet risks) {
        int worst = risks.isEmpty() ? 0 : Integer.MIN_VALUE;
        for (int risk = risks.nextSetBit(0); risk >= 0; risk = risks.nextSetBit(risk + 1)) {
            worst = Math.max(worst, risk < unitsByRisk.length ? unitsByRisk[risk] : 0);
        }
        return worst;
    }

    /** The reserve that one more backup would make. */
    public int reserveWith(BitSet risks, int units) {
        return Math.max(reserve, worst(risks) + units);
    }
}
