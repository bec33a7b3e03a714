package dev.fiberlab.agent.internal.host.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Items in order of their deadlines, and of their arrival at equal deadlines. The keys lie side by side, four children
 * to a parent: a PriorityQueue would follow a pointer for each comparison, which took a tenth of a large lab's time.
 */
final class DeadlineHeap<T> {
    static final long NEVER = Long.MAX_VALUE;

    private static final int CHILDREN = 4;

    /** The deadline and the arrival number of each place. */
    private long[] keys = new long[2 * 16];

    private final List<T> items = new ArrayList<>();
    private long arrivals;

    long firstNanos() {
        return items.isEmpty() ? NEVER : keys[0];
    }

    void add(long atNanos, T item) {
        int place = items.size();
        items.add(item);
        if (2 * place == keys.length) {
            keys = Arrays.copyOf(keys, 4 * place);
        }
        while (place > 0 && keys[2 * ((place - 1) / CHILDREN)] > atNanos) {
            place = pull((place - 1) / CHILDREN, place);
        }
        put(place, atNanos, arrivals++, item);
    }

    T removeFirst() {
        T first = items.get(0);
        int last = items.size() - 1;
        int place = 0;
        for (int child = 1; child < last; child = CHILDREN * place + 1) {
            int best = child;
            for (int other = child + 1; other < Math.min(child + CHILDREN, last); other++) {
                best = isBefore(other, best) ? other : best;
            }
            if (isBefore(last, best)) {
                break;
            }
            place = pull(best, place);
        }
        pull(last, place);
        items.remove(last);
        return first;
    }

    private boolean isBefore(int a, int b) {
        return keys[2 * a] != keys[2 * b] ? keys[2 * a] < keys[2 * b] : keys[2 * a + 1] < keys[2 * b + 1];
    }

    /** Returns the place that is left vacant. */
    private int pull(int from, int to) {
        put(to, keys[2 * from], keys[2 * from + 1], items.get(from));
        return from;
    }

    private void put(int place, long atNanos, long arrival, T item) {
        keys[2 * place] = atNanos;
        keys[2 * place + 1] = arrival;
        items.set(place, item);
    }
}
