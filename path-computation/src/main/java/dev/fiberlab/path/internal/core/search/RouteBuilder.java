package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.PackedHop;
import org.jspecify.annotations.Nullable;

/**
 * Puts a route together from its source on, for a search that chooses the lightpaths but not their wavelengths. A step
 * that the network cannot carry returns false and changes nothing, so the route is always feasible. Each step must
 * start at {@link #end}.
 */
public final class RouteBuilder {
    private final NetworkState state;
    private final WavelengthSets band;
    private final WavelengthChoice choice;
    private final RouteBuffer route;
    /** For each hop of the lightpath in hand, the wavelengths that can get that far: W_f of equation 6. */
    private final long[] usable;

    private final long[] leaving;
    private final int[] stops;

    public RouteBuilder(NetworkState state, WavelengthChoice choice) {
        this.state = state;
        this.choice = choice;
        band = new WavelengthSets(state.bandWidth());
        route = new RouteBuffer(state);
        usable = new long[state.nodeCount() * band.words];
        leaving = new long[band.words];
        stops = new int[state.nodeCount() + 1];
    }

    public void begin(int source, int target, int rate) {
        RouteBuffer.checkRequest(state, source, target, rate);
        route.reset(rate, 0);
        stops[0] = source;
    }

    /** The node that the route has reached. */
    public int end() {
        return stops[route.segmentCount()];
    }

    public RouteBuffer route() {
        return route;
    }

    public boolean ride(int lightpath) {
        if (state.freeCapacity(lightpath) < route.rate() || stopsAt(state.target(lightpath))) {
            return false;
        }
        route.addLit(lightpath);
        stops[route.segmentCount()] = state.target(lightpath);
        return true;
    }

    /** Adds a new lightpath along arcs that pass no node twice, on the given wavelengths or else on chosen ones. */
    public boolean light(int[] arcs, int @Nullable [] wavelengths) {
        int last = state.head(arcs[arcs.length - 1]);
        if (route.rate() > state.topology().roomInNewLightpath()
                || state.freeTransmitters(end()) == 0
                || state.freeReceivers(last) == 0
                || stopsAt(last)
                || !findUsable(arcs, wavelengths)) {
            return false;
        }
        int first = route.addNew(arcs.length);
        int wavelength = 0;
        for (int hop = arcs.length - 1; hop >= 0; hop--) {
            int range = hop == arcs.length - 1 ? Link.MAX_WAVELENGTHS : state.conversionRange(state.head(arcs[hop]));
            if (range > 0) {
                wavelength = choice.near(band, usable, hop * band.words, wavelength, range);
            }
            route.setHop(first + hop, arcs[hop], wavelength);
        }
        stops[route.segmentCount()] = last;
        return true;
    }

    private boolean findUsable(int[] arcs, int @Nullable [] wavelengths) {
        band.fill(leaving, 0);
        for (int hop = 0; hop < arcs.length; hop++) {
            int at = hop * band.words;
            if (wavelengths != null) {
                band.keepOnly(leaving, 0, wavelengths[hop]);
            }
            for (int earlier = 0; earlier < route.hopCount(); earlier++) {
                if (PackedHop.arc(route.newHops[earlier]) == arcs[hop]) {
                    band.remove(leaving, 0, PackedHop.wavelength(route.newHops[earlier]));
                }
            }
            if (!band.cross(state, arcs[hop], leaving, 0, usable, at)) {
                return false;
            }
            band.copy(usable, at, leaving, 0);
            band.convert(leaving, 0, state.conversionRange(state.head(arcs[hop])));
        }
        return true;
    }

    private boolean stopsAt(int node) {
        for (int stop = 0; stop <= route.segmentCount(); stop++) {
            if (stops[stop] == node) {
                return true;
            }
        }
        return false;
    }
}
