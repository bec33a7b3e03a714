package dev.fiberlab.path.internal.simulation;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import dev.fiberlab.path.internal.simulation.group.GroupProvisioner;
import dev.fiberlab.path.internal.simulation.group.OnlineGroupAlgorithm;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;

/**
 * One independent run of Poisson arrivals with exponential holding times, from an empty network. Not thread-safe.
 *
 * <p>Both are memoryless, so there is no clock and no event queue: with n connections in progress, the next event is
 * an arrival with probability load / (load + n), and otherwise the departure of any one of them. A blocked request
 * stays in that count all the same, so that one seed gives every algorithm the very same arrivals and departures.
 */
public final class Replication {
    private final TrafficMix mix;
    private final double loadErlang;
    private final RandomGenerator traffic;
    private final ActiveRequests<?> requests;
    private final RequestMix.Draw request = new RequestMix.Draw();

    /** For traffic in which every request's protection is {@link Protection#isPlain plain}. */
    public Replication(
            Topology topology,
            RoutingMethod.SearchFactory searches,
            RequestMix mix,
            double loadErlang,
            SplittableRandom random) {
        this(
                topology,
                mix,
                loadErlang,
                random,
                (ledger, own) -> ActiveRequests.plain(ledger, searches.newSearch(ledger.state(), own)));
    }

    /** A request that does not state its own protection gets the usual one. */
    public Replication(
            Topology topology,
            Engine engine,
            Protection usual,
            RequestMix mix,
            double loadErlang,
            SplittableRandom random) {
        this(
                topology,
                mix,
                loadErlang,
                random,
                (ledger, own) -> ActiveRequests.protectable(ledger, engine, usual, own));
    }

    /** For many-to-many groups. */
    public Replication(
            Topology topology,
            OnlineGroupAlgorithm algorithm,
            GroupMix mix,
            double loadErlang,
            SplittableRandom random) {
        this(
                topology,
                mix,
                loadErlang,
                random,
                (ledger, own) -> ActiveRequests.groups(new GroupProvisioner(ledger, algorithm)));
    }

    private Replication(
            Topology topology,
            TrafficMix mix,
            double loadErlang,
            SplittableRandom random,
            BiFunction<Ledger, RandomGenerator, ActiveRequests<?>> network) {
        if (!(loadErlang > 0)) {
            throw new IllegalArgumentException("the load must be above 0, but is " + loadErlang);
        }
        this.mix = mix;
        this.loadErlang = loadErlang;
        traffic = random.split();
        requests = network.apply(new Ledger(topology), random.split());
    }

    public BlockingCounts newCounts() {
        return new BlockingCounts(mix.rates(), mix.mostSenders());
    }

    /** Runs on until this many more requests have arrived, and adds them to the counts. */
    public void offer(long count, BlockingCounts counts) {
        for (long arrived = 0; arrived < count; arrived++) {
            departUntilArrival();
            arrive(counts);
        }
    }

    private void departUntilArrival() {
        for (double draw = nextEvent(); draw < requests.count(); draw = nextEvent()) {
            requests.depart((int) draw);
        }
    }

    private double nextEvent() {
        return traffic.nextDouble() * (loadErlang + requests.count());
    }

    private void arrive(BlockingCounts counts) {
        mix.draw(traffic, request);
        int rate = mix.rate(request.rateIndex);
        long units = (long) rate * request.senders;
        BlockCause cause = requests.arrive(request, rate);
        counts.addOffered(request.rateIndex, units);
        if (cause != null) {
            counts.addBlocked(request.rateIndex, units, cause);
        }
    }
}
