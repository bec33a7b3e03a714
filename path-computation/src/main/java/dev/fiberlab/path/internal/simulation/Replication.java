package dev.fiberlab.path.internal.simulation;

import dev.fiberlab.path.internal.engine.Routing;
import dev.fiberlab.path.internal.grooming.Ciga;
import dev.fiberlab.path.internal.grooming.Circuit;
import dev.fiberlab.path.internal.grooming.Route;
import dev.fiberlab.path.internal.grooming.RouteSearch;
import dev.fiberlab.path.internal.network.NetworkState;
import dev.fiberlab.path.internal.network.Topology;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One independent run of Poisson arrivals with exponential holding times, from an empty network. Not thread-safe.
 *
 * <p>Both are memoryless, so there is no clock and no event queue: with n connections in progress, the next event is
 * an arrival with probability load / (load + n), and otherwise the departure of any one of them. A blocked request
 * stays in that count as a ghost, so that one seed gives every algorithm the very same arrivals and departures.
 */
public final class Replication {
    private final RequestMix mix;
    private final double loadErlang;
    private final RandomGenerator traffic;
    private final RouteSearch search;
    private final Ciga ciga;
    private final RequestMix.Draw request = new RequestMix.Draw();
    private @Nullable Circuit[] inProgress = new Circuit[64];
    private int count;

    public Replication(
            Topology topology,
            Routing.SearchFactory searches,
            RequestMix mix,
            double loadErlang,
            SplittableRandom random) {
        if (!(loadErlang > 0)) {
            throw new IllegalArgumentException("the load must be above 0, but is " + loadErlang);
        }
        this.mix = mix;
        this.loadErlang = loadErlang;
        traffic = random.split();
        var state = new NetworkState(topology);
        search = searches.newSearch(state, random.split());
        ciga = new Ciga(state);
    }

    public Tally newTally() {
        return new Tally(mix.rates());
    }

    /** Runs on until this many more requests have arrived, and adds them to the tally. */
    public void offer(long requests, Tally tally) {
        for (long arrived = 0; arrived < requests; arrived++) {
            departUntilArrival();
            arrive(tally);
        }
    }

    private void departUntilArrival() {
        for (double draw = traffic.nextDouble() * (loadErlang + count);
                draw < count;
                draw = traffic.nextDouble() * (loadErlang + count)) {
            Circuit leaving = inProgress[(int) draw];
            inProgress[(int) draw] = inProgress[--count];
            if (leaving != null) {
                ciga.release(leaving);
            }
        }
    }

    private void arrive(Tally tally) {
        mix.draw(traffic, request);
        int rate = mix.rate(request.rateIndex);
        Route route = search.route(request.source, request.target, rate);
        tally.addOffered(request.rateIndex);
        if (route == null) {
            tally.addBlocked(request.rateIndex, search.whyBlocked(request.source, request.target, rate));
        }
        if (count == inProgress.length) {
            inProgress = Arrays.copyOf(inProgress, 2 * count);
        }
        inProgress[count++] = route == null ? null : ciga.provision(route);
    }
}
