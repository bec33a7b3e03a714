package dev.fiberlab.orchestrator.internal.lab.measurement;

/** Adds up the time for which at least one of some overlapping tasks was under way. */
final class BusyTime {
    private int underWay;
    private long sinceNanos;
    private long totalNanos;

    void begin(long atNanos) {
        if (underWay++ == 0) {
            sinceNanos = atNanos;
        }
    }

    void end(long atNanos) {
        if (--underWay == 0) {
            totalNanos += atNanos - sinceNanos;
        }
    }

    long nanos() {
        return totalNanos;
    }
}
