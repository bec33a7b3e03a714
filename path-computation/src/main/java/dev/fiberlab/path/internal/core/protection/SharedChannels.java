package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.UndoScope;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.pricing.Weights;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the hops of a lightpath's shared backup. Whether an arc can be shared depends on the wavelength, while a search
 * has one weight for each arc. So it runs once as if every sharable channel were in reach, and then, unless that came
 * true, once for each of the wavelengths with the most to share.
 */
final class SharedChannels {
    private static final int WAVELENGTHS_TRIED = 16;

    private record Candidate(List<Hop> hops, long cost) {}

    private final NetworkState state;

    private final ConstrainedSearch search;
    /** By arc and wavelength, a bit for each fiber on which the channel can be shared. */
    private final long[] sharableFibers;

    private final int[] countByArc;
    private final int[] countByWavelength;

    SharedChannels(NetworkState state, ConstrainedSearch search) {
        this.state = state;
        this.search = search;
        countByArc = new int[state.topology().arcLimit()];
        countByWavelength = new int[state.bandWidth()];
        sharableFibers = new long[countByArc.length * countByWavelength.length];
    }

    /** Until the scope ends, the channels that a backup for these risks may share count as free. */
    void open(UndoScope scope, BitSet workingRisks) {
        state.forEachSharable(workingRisks, hop -> {
            scope.setChannelFree(hop, true);
            mark(hop, 1);
            scope.onUndo(() -> mark(hop, -1));
        });
    }

    private void mark(long hop, int change) {
        sharableFibers[PackedHop.arc(hop) * state.bandWidth() + PackedHop.wavelength(hop)] ^=
                1L << PackedHop.fiber(hop);
        countByArc[PackedHop.arc(hop)] += change;
        countByWavelength[PackedHop.wavelength(hop)] += change;
    }

    /** Among the channels that have been opened, and the free ones. */
    @Nullable
    Route find(ServiceSpec lightpath, PathConstraints constraints) {
        Route optimistic = search.find(lightpath, constraints.with(new PathConstraints.Sharing() {
            @Override
            public boolean hasChannelOn(int arc) {
                return countByArc[arc] > 0;
            }
        }));
        if (optimistic == null) {
            return null;
        }
        Candidate best = assign(optimistic);
        long bound = 0;
        for (Hop hop : best.hops()) {
            int arc = state.topology().arc(hop);
            bound += search.weights.channel(arc, countByArc[arc] > 0);
        }
        int[] wavelengths = best.cost() > bound ? mostSharable() : new int[0];
        for (int i = 0; i < wavelengths.length && best.cost() > bound; i++) {
            Route found = search.find(lightpath, constraints.with(on(wavelengths[i])));
            Candidate other = found == null ? best : assign(found);
            best = other.cost() < best.cost() ? other : best;
        }
        return Route.of(optimistic.segment(0).withHops(best.hops()));
    }

    private int[] mostSharable() {
        return IntStream.range(0, state.bandWidth())
                .filter(wavelength -> countByWavelength[wavelength] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(wavelength -> -countByWavelength[wavelength]))
                .limit(WAVELENGTHS_TRIED)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private PathConstraints.Sharing on(int wavelength) {
        return new PathConstraints.Sharing() {
            @Override
            public boolean hasChannelOn(int arc) {
                return sharable(arc, wavelength) != 0;
            }

            @Override
            public boolean rulesOut(int arc) {
                return state.freeFibers(arc, wavelength) == 0;
            }
        };
    }

    private long sharable(int arc, int wavelength) {
        return sharableFibers[arc * state.bandWidth() + wavelength];
    }

    /** The cheapest channels along the arcs that a search found. Where sharing does not decide, its wavelengths stay. */
    private Candidate assign(Route found) {
        List<Hop> path = found.segment(0).hops();
        long[][] toEnd = costsToEnd(path);
        List<Hop> hops = new ArrayList<>();
        long cost = 0;
        int wavelength = 0;
        for (int i = 0; i < path.size(); i++) {
            int arc = state.topology().arc(path.get(i));
            int range = i == 0 ? state.bandWidth() : state.conversionRange(state.tail(arc));
            wavelength = cheapest(toEnd[i], wavelength, range, path.get(i).wavelength());
            long shared = sharable(arc, wavelength);
            long fibers = shared != 0 ? shared : state.freeFibers(arc, wavelength);
            hops.add(state.topology().hop(arc, Long.numberOfTrailingZeros(fibers), wavelength));
            cost += search.weights.channel(arc, shared != 0);
        }
        return new Candidate(hops, cost);
    }

    /** By hop and wavelength, the least that this hop and all later ones cost. */
    private long[][] costsToEnd(List<Hop> path) {
        int width = state.bandWidth();
        long[][] toEnd = new long[path.size() + 1][width];
        for (int i = path.size() - 1; i >= 0; i--) {
            int arc = state.topology().arc(path.get(i));
            int range = state.conversionRange(state.head(arc));
            long fresh = search.weights.channel(arc, false);
            long shared = search.weights.channel(arc, true);
            long[] later = toEnd[i + 1];
            int onward = 0;
            for (int wavelength = 0; wavelength < width; wavelength++) {
                if (wavelength == 0 || range < width) {
                    onward = cheapest(later, wavelength, range, wavelength);
                }
                toEnd[i][wavelength] = state.freeFibers(arc, wavelength) == 0
                        ? Weights.FORBIDDEN
                        : later[onward] + (sharable(arc, wavelength) != 0 ? shared : fresh);
            }
        }
        return toEnd;
    }

    private static int cheapest(long[] costs, int around, int range, int preferred) {
        int best = Math.abs(preferred - around) <= range ? preferred : around;
        for (int other = Math.max(0, around - range); other <= Math.min(costs.length - 1, around + range); other++) {
            best = costs[other] < costs[best] ? other : best;
        }
        return best;
    }
}
