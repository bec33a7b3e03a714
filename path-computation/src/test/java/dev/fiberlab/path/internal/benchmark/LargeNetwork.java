package dev.fiberlab.path.internal.benchmark;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.simulation.BlockingCounts;
import dev.fiberlab.path.internal.simulation.Replication;
import dev.fiberlab.path.internal.simulation.RequestMix;
import java.util.List;
import java.util.SplittableRandom;

/** The time of single computations on 500 nodes with 96 wavelengths, while at least 1% of the bandwidth is blocked. */
record LargeNetwork(long loadErlang, double blocking, double p50Millis, double p99Millis) {
    private static final int NODES = 500;
    private static final int WINDOW = 20_000;

    /** Raises the load by half at a time, and gives the first window of requests that blocks enough. */
    static LargeNetwork measure(Policy policy, int transceivers) {
        Topology network = Networks.gabriel(NODES, 96, transceivers);
        for (long loadErlang = 2400; ; loadErlang += loadErlang / 2) {
            var search = new TimedSearch(Engine.cgsp(policy, 3).prepare(network));
            var replication = new Replication(
                    network,
                    search,
                    RequestMix.uniform(NODES, List.of(1, 4, 16)),
                    (double) loadErlang,
                    new SplittableRandom(1));
            replication.offer(2 * loadErlang, replication.newCounts());
            search.takeNanos();
            for (long offered = 0; offered < 4 * loadErlang; offered += WINDOW) {
                BlockingCounts tally = replication.newCounts();
                replication.offer(WINDOW, tally);
                long[] nanos = search.takeNanos();
                double blocking = (double) tally.blockedUnits() / tally.units();
                if (blocking >= 0.01) {
                    return new LargeNetwork(
                            loadErlang, blocking, nanos[WINDOW / 2 - 1] / 1e6, nanos[WINDOW * 99 / 100 - 1] / 1e6);
                }
            }
        }
    }
}
