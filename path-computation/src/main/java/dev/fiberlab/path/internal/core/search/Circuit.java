package dev.fiberlab.path.internal.core.search;

/** The bandwidth that {@link Ciga} has taken for one connection, along a chain of lightpaths. */
public final class Circuit {
    private final int[] lightpaths;
    private final int rate;
    private boolean released;

    Circuit(int[] lightpaths, int rate) {
        this.lightpaths = lightpaths;
        this.rate = rate;
    }

    int segmentCount() {
        return lightpaths.length;
    }

    /** The handle of the segment's lightpath. */
    int lightpath(int segment) {
        return lightpaths[segment];
    }

    int rate() {
        return rate;
    }

    void markReleased() {
        if (released) {
            throw new IllegalStateException("the circuit has been released already");
        }
        released = true;
    }
}
