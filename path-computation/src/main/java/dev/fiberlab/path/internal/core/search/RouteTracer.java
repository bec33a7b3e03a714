package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Link;

/** Turns the label at the target into a route, with step 2 of SAG-LB (equation 8) for each new lightpath. */
final class RouteTracer {
    private final NetworkState state;
    private final WavelengthSets band;
    private final Labels labels;
    private final PartialRouteUse ownRoute;
    private final WavelengthChoice choice;
    private final RouteBuffer route;
    private final int[] ends;
    private final long[] usable;

    RouteTracer(
            NetworkState state, WavelengthSets band, Labels labels, PartialRouteUse ownRoute, WavelengthChoice choice) {
        this.state = state;
        this.band = band;
        this.labels = labels;
        this.ownRoute = ownRoute;
        this.choice = choice;
        route = new RouteBuffer(state);
        ends = new int[state.nodeCount()];
        usable = new long[band.words];
    }

    RouteBuffer trace(int end, int rate) {
        route.reset(rate, Rank.cost(labels.rank[end]));
        int count = 0;
        for (int label = end; labels.step[label] != Labels.START; label = labels.parent[label]) {
            if (labels.isVirtual(label)) {
                ends[count++] = label;
            }
        }
        for (int i = count - 1; i >= 0; i--) {
            if (labels.step[ends[i]] == Labels.LIGHTPATH) {
                route.addLit(labels.via[ends[i]]);
            } else {
                assign(ends[i]);
            }
        }
        return route;
    }

    private void assign(int receiver) {
        int hopCount = 0;
        for (int label = receiver; labels.crossesArc(label); label = labels.parent[label]) {
            hopCount++;
        }
        boolean followsAnother = route.hopCount() > 0;
        int position = route.addNew(hopCount) + hopCount;
        int wavelength = 0;
        for (int label = receiver; labels.crossesArc(label); label = labels.parent[label]) {
            int arc = labels.via[label];
            int range = label == receiver ? Link.MAX_WAVELENGTHS : state.conversionRange(labels.node[label]);
            if (range > 0) {
                // W_f of equation 6 is worked out again here, which is cheaper than to keep it with every label.
                band.cross(state, arc, labels.sets, labels.leaving(labels.parent[label]), usable, 0);
                if (followsAnother) {
                    ownRoute.allows(labels.parent[label], arc, usable, 0);
                }
                wavelength = choice.near(band, usable, 0, wavelength, range);
            }
            route.setHop(--position, arc, wavelength);
        }
    }
}
