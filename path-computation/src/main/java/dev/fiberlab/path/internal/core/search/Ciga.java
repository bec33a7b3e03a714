package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.Footprint;
import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.ledger.SharingGroup;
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

            int handle = route.lightpath(segment);
            chain[segment] = handle == RouteSegment.NEW
                    ? new LightpathAccount(
                            Footprint.of(state, route.newHops(segment)),
                            state.topology().capacity(),
                            null)
                    : ledger.lightpath(handle);
        }
        var reservation = new Reservation(owner, route.rate(), SharingGroup.NONE, chain);
        if (!ledger.reserveIfFree(reservation)) {
            throw new IllegalStateException("the route is no longer available");
        }
        return reservation;
    }
}
