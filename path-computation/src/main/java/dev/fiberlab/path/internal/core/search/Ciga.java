package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.Footprint;
import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.ledger.SharingGroup;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.RouteSegment;

/**
 * The constrained integrated grooming algorithm (figure 6), for routes with no protection: it lights the new lightpaths of
 * a route and reserves its bandwidth. This is the hot path's form of {@link Ledger#provision}. Not thread-safe.
 */
public final class Ciga {
    private final Ledger ledger;
    private final NetworkState state;

    public Ciga(Ledger ledger) {
        this.ledger = ledger;
        state = ledger.state();
    }

    /**
     * Takes all that the route needs.
     *
     * @throws IllegalStateException having changed nothing, if something that the route needs is no longer there
     */
    public Reservation provision(int owner, RouteBuffer route) {
        var chain = new LightpathAccount[route.segmentCount()];
        for (int segment = 0; segment < chain.length; segment++) {
            if (!isAvailable(route, segment)) {
                throw new IllegalStateException("segment " + segment + " of the route is no longer available");
            }
            int handle = route.lightpath(segment);
            chain[segment] = handle == RouteSegment.NEW
                    ? new LightpathAccount(
                            Footprint.of(state, route.newHops(segment)),
                            state.topology().capacity(),
                            null)
                    : ledger.lightpath(handle);
        }
        var reservation = new Reservation(owner, route.rate(), SharingGroup.NONE, chain);
        ledger.reserve(reservation);
        return reservation;
    }

    private boolean isAvailable(RouteBuffer route, int segment) {
        int lightpath = route.lightpath(segment);
        if (lightpath != RouteSegment.NEW) {
            return state.hasLightpath(lightpath) && state.freeCapacity(lightpath) >= route.rate();
        }
        int first = route.firstHop(segment);
        int end = route.firstHop(segment + 1);
        for (int i = first; i < end; i++) {
            if (!state.isArcUp(PackedHop.arc(route.newHops[i])) || !state.isChannelFree(route.newHops[i])) {
                return false;
            }
        }
        return state.freeTransmitters(state.tail(PackedHop.arc(route.newHops[first]))) > 0
                && state.freeReceivers(state.head(PackedHop.arc(route.newHops[end - 1]))) > 0;
    }
}
