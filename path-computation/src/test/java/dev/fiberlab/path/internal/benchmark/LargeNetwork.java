package dev.fiberlab.path.internal.benchmark;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.engine.Engine;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.path.internal.pricing.Policy;
import dev.fiberlab.path.internal.simulation.Replication;
import dev.fiberlab.path.internal.simulation.RequestMix;
import dev.fiberlab.path.internal.simulation.Tally;
import java.util.List;
import java.util.SplittableRandom;

/** The time of single computations on 500 nodes with 96 wavelengths, at the load that blocks 1% of the bandwidth. */
record LargeNetwork(long loadErlang, double blocking, double p50Millis, double p99Millis) {
    private static final int NODES = 500;
    private static final int SAMPLES = 50_000;
    private static final int HALVINGS = 6;

    static LargeNetwork measure(Policy policy, int transceivers) {
        Topology network = Networks.gabriel(NODES, 96, transceivers);
        double low = 2000;
        double high = 64_000;
        LargeNetwork leastOverloaded = null;
        for (int i = 0; i < HALVINGS; i++) {
            LargeNetwork trial = at(network, policy, Math.round(Math.sqrt(low * high)));
            if (trial.blocking < 0.01) {
                low = (double) trial.loadErlang;
            } else {
                high = (double) trial.loadErlang;
                leastOverloaded = trial;
            }
        }
        return requireNonNull(leastOverloaded, "no load blocked 1%");
    }

    private static LargeNetwork at(Topology network, Policy policy, long loadErlang) {
        var search = new TimedSearch(Engine.cgsp(policy, 3).prepare(network));
        var replication = new Replication(
                network,
                search,
                RequestMix.uniform(NODES, List.of(1, 4, 16)),
                (double) loadErlang,
                new SplittableRandom(1));
        replication.offer(5 * loadErlang, replication.newTally());
        search.takeNanos();
        Tally tally = replication.newTally();
        replication.offer(SAMPLES, tally);
        long[] nanos = search.takeNanos();
        return new LargeNetwork(
                loadErlang,
                (double) tally.blockedUnits() / tally.units(),
                nanos[SAMPLES / 2 - 1] / 1e6,
                nanos[SAMPLES * 99 / 100 - 1] / 1e6);
    }
}
