package dev.fiberlab.path.internal.core.protection;

import java.util.Arrays;
import java.util.BitSet;

/** The bandwidth that shared backups reserve on one lightpath: the most that any single risk would send there. */
public final class SharedPool {
    private int[] unitsByRisk = {};
    private int reserve;

    public int reserve() {
        return reserve;
    }

    /** Adds a backup whose working path has these risks, or with a negative rate takes it out. */
    public void add(BitSet risks, int rate) {
        if (risks.length() > unitsByRisk.length) {
            unitsByRisk = Arrays.copyOf(unitsByRisk, risks.length());
        }
        for (int risk = risks.nextSetBit(0); risk >= 0; risk = risks.nextSetBit(risk + 1)) {
            unitsByRisk[risk] += rate;
        }
        reserve = 0;
        for (int units : unitsByRisk) {
            reserve = Math.max(reserve, units);
        }
    }

    /** B_s of equation 3: the part of the reserve that none of these risks calls on. */
    int sharable(BitSet risks) {
        int called = 0;
        for (int risk = risks.nextSetBit(0);
                risk >= 0 && risk < unitsByRisk.length;
                risk = risks.nextSetBit(risk + 1)) {
            called = Math.max(called, unitsByRisk[risk]);
        }
        return reserve - called;
    }
}
