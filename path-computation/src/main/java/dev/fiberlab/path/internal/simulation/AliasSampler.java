package dev.fiberlab.path.internal.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/** Draws an index in proportion to its weight in constant time, by Walker's alias method. */
final class AliasSampler {
    /** Out of 2^32, how often a column gives its own index and not its alias. */
    private final long[] keep;

    private final int[] alias;

    AliasSampler(double[] weights) {
        keep = new long[weights.length];
        Arrays.fill(keep, 1L << Integer.SIZE);
        alias = new int[weights.length];
        double mean = Arrays.stream(weights).average().orElseThrow();
        double[] heights = Arrays.stream(weights).map(weight -> weight / mean).toArray();
        Deque<Integer> low = new ArrayDeque<>();
        Deque<Integer> high = new ArrayDeque<>();
        IntStream.range(0, weights.length).forEach(column -> (heights[column] < 1 ? low : high).push(column));
        while (!low.isEmpty() && !high.isEmpty()) {
            int filled = low.pop();
            int donor = high.pop();
            keep[filled] = (long) Math.scalb(heights[filled], Integer.SIZE);
            alias[filled] = donor;
            heights[donor] -= 1 - heights[filled];
            (heights[donor] < 1 ? low : high).push(donor);
        }
    }

    int draw(long randomBits) {
        int column = below(keep.length, (int) randomBits);
        return (randomBits >>> Integer.SIZE) < keep[column] ? column : alias[column];
    }

    /** Uniform to within {@code bound} parts in 2^32. */
    static int below(int bound, int randomBits) {
        return (int) ((Integer.toUnsignedLong(randomBits) * bound) >>> Integer.SIZE);
    }
}
