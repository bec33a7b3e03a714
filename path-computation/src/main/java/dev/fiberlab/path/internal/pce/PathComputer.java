package dev.fiberlab.path.internal.pce;

import dev.fiberlab.path.internal.engine.Engine;
import dev.fiberlab.path.internal.grooming.BlockCause;
import dev.fiberlab.path.internal.grooming.Route;
import dev.fiberlab.path.internal.grooming.RouteSearch;
import dev.fiberlab.path.internal.network.Hop;
import dev.fiberlab.path.internal.network.NetworkState;
import dev.fiberlab.path.internal.network.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Answers requests from what a {@link TrafficDatabase} knows, and holds each answer there. Not thread-safe. */
public final class PathComputer {
    private final TrafficDatabase database;
    private final Engine engine;
    private final RandomGenerator random;
    private final Supplier<String> lightpathNames;
    private @Nullable NetworkState searched;
    private @Nullable RouteSearch search;

    /** The supplier must never repeat a name. */
    public PathComputer(
            TrafficDatabase database, Engine engine, RandomGenerator random, Supplier<String> lightpathNames) {
        this.database = database;
        this.engine = engine;
        this.random = random;
        this.lightpathNames = lightpathNames;
    }

    /** Whatever the connection had before is released first, so that it never stands in its own way. */
    public Answer compute(ConnectionId connection, int target, int rate, List<Exclusion> exclusions) {
        database.release(connection);
        NetworkState state = database.mirror.state();
        if (Math.max(connection.head(), target) >= state.topology().nodes().size()) {
            return new Answer.Blocked(BlockCause.NO_FIBER_ROUTE);
        }
        if (search == null || !state.equals(searched)) {
            searched = state;
            search = engine.prepare(state.topology()).newSearch(state, random);
        }
        List<Runnable> undo = new ArrayList<>();
        exclusions.forEach(exclusion -> exclude(state, exclusion, undo));
        Route route = search.route(connection.head(), target, rate);
        Answer answer = route == null
                ? new Answer.Blocked(search.whyBlocked(connection.head(), target, rate))
                : new Answer.Found(name(state.topology(), route));
        undo.forEach(Runnable::run);
        if (answer instanceof Answer.Found found) {
            database.hold(connection, rate, found.route());
        }
        return answer;
    }

    private void exclude(NetworkState state, Exclusion exclusion, List<Runnable> undo) {
        Mirror mirror = database.mirror;
        int linkCount = state.topology().links().size();
        int nodeCount = state.topology().nodes().size();
        if (exclusion instanceof Exclusion.DeadLink dead && dead.link() < linkCount) {
            state.setArcUp(2 * dead.link(), false);
            state.setArcUp(2 * dead.link() + 1, false);
            undo.add(() -> mirror.refreshLink(dead.link()));
            database.crossing(dead.link()).forEach(lightpath -> fill(state, lightpath, undo));
        } else if (exclusion instanceof Exclusion.FullLink full && full.link() < linkCount) {
            occupy(state, full, undo);
        } else if (exclusion instanceof Exclusion.Transmitters at && at.node() < nodeCount) {
            state.setFreeTransmitters(at.node(), 0);
            undo.add(() -> mirror.refreshNode(at.node()));
        } else if (exclusion instanceof Exclusion.Receivers at && at.node() < nodeCount) {
            state.setFreeReceivers(at.node(), 0);
            undo.add(() -> mirror.refreshNode(at.node()));
        } else if (exclusion instanceof Exclusion.Lightpath named) {
            fill(state, database.lightpath(named.name()), undo);
        }
    }

    /** The link stays up, so that a block is put down to its wavelengths. */
    private static void occupy(NetworkState state, Exclusion.FullLink full, List<Runnable> undo) {
        int arc = state.topology().arcFrom(full.link(), full.from());
        for (int wavelength = 0; wavelength < state.bandWidth(); wavelength++) {
            for (long fibers = state.freeFibers(arc, wavelength); fibers != 0; fibers &= fibers - 1) {
                long hop = Hop.pack(arc, Long.numberOfTrailingZeros(fibers), wavelength);
                state.setChannelFree(hop, false);
                undo.add(() -> state.setChannelFree(hop, true));
            }
        }
    }

    private void fill(NetworkState state, @Nullable KnownLightpath lightpath, List<Runnable> undo) {
        if (lightpath != null && lightpath.handle != KnownLightpath.ABSENT) {
            state.setFreeCapacity(lightpath.handle, 0);
            undo.add(() -> database.mirror.refreshLightpath(lightpath));
        }
    }

    private List<NamedLightpath> name(Topology topology, Route route) {
        List<NamedLightpath> named = new ArrayList<>();
        for (int segment = 0; segment < route.segmentCount(); segment++) {
            int handle = route.lightpath(segment);
            named.add(
                    handle != Route.NEW
                            ? database.mirror.lightpath(handle).path
                            : new NamedLightpath(
                                    lightpathNames.get(),
                                    route.hops(segment).stream()
                                            .map(hop -> new FiberHop(
                                                    Topology.linkOf(hop.arc()),
                                                    topology.from(hop.arc()),
                                                    topology.to(hop.arc()),
                                                    hop.fiber(),
                                                    hop.wavelength()))
                                            .toList()));
        }
        return named;
    }
}
