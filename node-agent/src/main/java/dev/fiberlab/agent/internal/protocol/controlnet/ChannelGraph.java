package dev.fiberlab.agent.internal.protocol.controlnet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The control channels that are up. Every speaker of a lab holds one and searches it in the middle of each recovery, so
 * it is arrays, and not a JGraphT graph of ten times the size.
 */
final class ChannelGraph {
    /** Added to each channel's length, since links of no length could otherwise form a forwarding loop. */
    private static final double HOP_KM = 0.001;

    private record Visit(double km, int speaker) implements Comparable<Visit> {
        @Override
        public int compareTo(Visit other) {
            return km == other.km ? Integer.compare(speaker, other.speaker) : Double.compare(km, other.km);
        }
    }

    private final BitSet up = new BitSet();
    /** A link's two ends are at {@code 2 * link} and the place after it. */
    private int[] ends = new int[0];

    private double[] lengthsKm = new double[0];
    private int speakerCount;

    boolean has(int link) {
        return up.get(link);
    }

    void add(int link, int a, int b, double km) {
        if (link >= lengthsKm.length) {
            lengthsKm = Arrays.copyOf(lengthsKm, link + link / 2 + 1);
            ends = Arrays.copyOf(ends, 2 * lengthsKm.length);
        }
        up.set(link);
        ends[2 * link] = a;
        ends[2 * link + 1] = b;
        lengthsKm[link] = km + HOP_KM;
        speakerCount = Math.max(speakerCount, Math.max(a, b) + 1);
    }

    void remove(int link) {
        up.clear(link);
    }

    /** One more than the highest number that has had a channel. */
    int speakerCount() {
        return speakerCount;
    }

    /** Dijkstra's search (RFC 2328 s16.1). Gives the first link of the way to each speaker. */
    int[] firstLinksFrom(int source) {
        int count = Math.max(speakerCount, source + 1);
        int[] firstEnd = new int[count];
        int[] nextEnd = new int[ends.length];
        Arrays.fill(firstEnd, -1);
        for (int link = up.nextSetBit(0); link >= 0; link = up.nextSetBit(link + 1)) {
            for (int end = 2 * link; end <= 2 * link + 1; end++) {
                nextEnd[end] = firstEnd[ends[end]];
                firstEnd[ends[end]] = end;
            }
        }

        int[] firstLinks = new int[count];
        double[] distancesKm = new double[count];
        Arrays.fill(firstLinks, ControlRoutes.NO_ROUTE);
        Arrays.fill(distancesKm, Double.POSITIVE_INFINITY);
        distancesKm[source] = 0;
        var queue = new PriorityQueue<>(List.of(new Visit(0, source)));
        for (Visit visit = queue.poll(); visit != null; visit = queue.poll()) {
            int at = visit.speaker();
            for (int end = visit.km() > distancesKm[at] ? -1 : firstEnd[at]; end >= 0; end = nextEnd[end]) {
                int neighbor = ends[end ^ 1];
                double km = visit.km() + lengthsKm[end / 2];
                if (km < distancesKm[neighbor]) {
                    distancesKm[neighbor] = km;
                    firstLinks[neighbor] = at == source ? end / 2 : firstLinks[at];
                    queue.add(new Visit(km, neighbor));
                }
            }
        }
        return firstLinks;
    }
}
