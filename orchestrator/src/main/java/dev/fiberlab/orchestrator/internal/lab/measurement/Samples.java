package dev.fiberlab.orchestrator.internal.lab.measurement;

import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.function.ToLongFunction;

/** Durations, every one of them kept, so that percentiles are exact. */
public final class Samples {
    private long[] nanos = new long[16];
    private int count;
    private boolean sorted;

    public static <T> Samples of(Collection<T> items, ToLongFunction<T> duration) {
        var samples = new Samples();
        items.forEach(item -> samples.add(duration.applyAsLong(item)));
        return samples;
    }

    void add(long durationNanos) {
        if (count == nanos.length) {
            nanos = Arrays.copyOf(nanos, 2 * count);
        }
        nanos[count++] = durationNanos;
        sorted = false;
    }

    public int count() {
        return count;
    }

    public long percentile(int percent) {
        return quantile(percent, 100);
    }

    /** By nearest rank: the least sample that this share of all samples do not exceed. There must be a sample. */
    public long quantile(int parts, int whole) {
        if (!sorted) {
            Arrays.sort(nanos, 0, count);
            sorted = true;
        }
        return nanos[Objects.checkIndex((int) (((long) parts * count + whole - 1) / whole) - 1, count)];
    }
}
