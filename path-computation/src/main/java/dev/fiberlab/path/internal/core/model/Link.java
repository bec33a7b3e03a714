package dev.fiberlab.path.internal.core.model;

import java.util.List;

/**
 * A bundle of fibers between two nodes, which are given by their index in the topology.
 *
 * @param wavelengths on each fiber
 * @param fibers in each direction
 * @param oneWay whether light travels only from {@code a} to {@code b}
 */
public record Link(
        String id, int a, int b, double km, int wavelengths, int fibers, List<String> srlgs, boolean oneWay) {
    public static final int MAX_WAVELENGTHS = 1024;
    public static final int MAX_FIBERS = 64;

    public Link {
        srlgs = List.copyOf(srlgs);
    }

    /** In one direction, over all fibers. */
    public int channels() {
        return fibers * wavelengths;
    }

    public int otherEnd(int node) {
        return a == node ? b : a;
    }
}
