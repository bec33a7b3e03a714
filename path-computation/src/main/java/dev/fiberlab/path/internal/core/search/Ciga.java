package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.AccountPool;
import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.ledger.SharingGroup;
import dev.fiberlab.path.internal.core.model.RouteSegment;

/**
 * The constrained integrated grooming algorithm (figure 6), for routes with no protection: it lights the new lightpaths of
 * a route and reserves its bandwidth. This is the hot path's form of {@link Ledger#provision}. Not thread-safe.
 */
public final class Ciga {
    private final Ledger ledger;
    private final AccountPool accounts;

    /** See {@link RouteSearch#needsFullLightpaths}. */
    public Ciga(Ledger ledger, boolean offersFullLightpaths) {
        this.ledger = ledger;
        accounts = new AccountPool(ledger, offersFullLightpaths);
    }

    /**
     * Takes all that the route needs.
     *
     * @throws IllegalStateException having changed nothing, if something that the route needs is no longer there
     */
    public Reservation provision(int owner, RouteBuffer route) {
        var chain = new LightpathAccount[route.segmentCount()];
        for (int segment = 0; segment < chain.length; segment++) {

            int first = route.firstHop(segment);
            int handle = route.lightpath(segment);
            chain[segment] = handle == RouteSegment.NEW
                    ? accounts.open(route.newHops, first, route.firstHop(segment + 1) - first)
                    : ledger.lightpath(handle);
        }
        var reservation = new Reservation(owner, route.rate(), SharingGroup.NONE, chain);
        if (!ledger.reserveIfFree(reservation)) {
            throw new IllegalStateException("the route is no longer available");
        }
        return reservation;
    }
}
