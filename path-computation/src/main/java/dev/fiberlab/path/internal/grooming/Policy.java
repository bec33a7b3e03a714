package dev.fiberlab.path.internal.grooming;

/**
 * What a route costs: equations 9 to 11 of Yao and Ramamurthy. Each policy prices a lightpath the same whether it is
 * lit already or new.
 */
public enum Policy {
    /** Shortest physical path: meters of fiber. */
    SP(1, 0, 0),
    /** Least physical hops: fibers crossed. */
    LPH(0, 1, 0),
    /** Least virtual hops: lightpaths used. */
    LVH(0, 0, 1),
    /** Least resources, with alpha 1: fibers crossed plus lightpaths used. */
    LR(0, 1, 1);

    private final int perMeter;
    private final int perFiber;
    private final int perLightpath;

    Policy(int perMeter, int perFiber, int perLightpath) {
        this.perMeter = perMeter;
        this.perFiber = perFiber;
        this.perLightpath = perLightpath;
    }

    long cost(long meters, int fibers, int lightpaths) {
        return perMeter * meters + (long) perFiber * fibers + (long) perLightpath * lightpaths;
    }
}
