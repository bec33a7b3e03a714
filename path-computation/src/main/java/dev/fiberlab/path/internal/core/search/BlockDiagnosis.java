package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Conversion;
import java.util.Arrays;

/**
 * Finds why a request is blocked by asking whether the target is reachable under more and more of the constraints. Each
 * test admits every feasible route, so one that fails proves its cause, whatever k is.
 */
public final class BlockDiagnosis {
    /** Each level adds a constraint to those before it. */
    private enum Level {
        LINKS,
        WAVELENGTHS,
        TRANSCEIVERS,
        CONTINUITY
    }

    private final NetworkState state;
    private final WavelengthSets band;
    /** By node, whether traffic reaches its virtual vertex. */
    private final boolean[] reached;
    /** By node, the wavelengths on which light can leave it. */
    private final long[] leaving;

    private final long[] crossing;
    private final int[] pending;
    private final boolean[] isPending;
    private int pendingCount;

    public BlockDiagnosis(NetworkState state) {
        this.state = state;
        band = new WavelengthSets(state.bandWidth());
        reached = new boolean[state.nodeCount()];
        leaving = new long[state.nodeCount() * band.words];
        crossing = new long[band.words];
        pending = new int[state.nodeCount()];
        isPending = new boolean[state.nodeCount()];
    }

    public BlockCause cause(int source, int target, int rate) {
        if (rate > state.topology().roomInNewLightpath()) {
            return BlockCause.RATE_ABOVE_CAPACITY;
        }
        if (!reaches(source, target, rate, Level.LINKS)) {
            return BlockCause.NO_FIBER_ROUTE;
        }
        if (state.freeTransmitters(source) == 0 && !hasRoomFrom(source, rate)) {
            return BlockCause.NO_TRANSMITTER;
        }
        if (state.freeReceivers(target) == 0 && !hasRoomTo(target, rate)) {
            return BlockCause.NO_RECEIVER;
        }
        if (!reaches(source, target, rate, Level.WAVELENGTHS)) {
            return BlockCause.NO_WAVELENGTH;
        }
        if (!reaches(source, target, rate, Level.TRANSCEIVERS)) {
            return BlockCause.NO_TRANSCEIVER_ON_ROUTE;
        }
        return reaches(source, target, rate, Level.CONTINUITY)
                ? BlockCause.SEARCH_LIMIT
                : BlockCause.WAVELENGTH_CONTINUITY;
    }

    private boolean hasRoomFrom(int node, int rate) {
        for (int i = 0; i < state.lightpathCountFrom(node); i++) {
            if (state.freeCapacity(state.lightpathsFrom(node)[i]) >= rate) {
                return true;
            }
        }
        return false;
    }

    private boolean hasRoomTo(int target, int rate) {
        for (int node = 0; node < state.nodeCount(); node++) {
            for (int i = 0; i < state.lightpathCountFrom(node); i++) {
                int lightpath = state.lightpathsFrom(node)[i];
                if (state.target(lightpath) == target && state.freeCapacity(lightpath) >= rate) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean reaches(int source, int target, int rate, Level level) {
        Arrays.fill(reached, false);
        Arrays.fill(leaving, 0);
        Arrays.fill(isPending, false);
        pendingCount = 0;
        reach(source, level);
        while (pendingCount > 0 && !reached[target]) {
            int node = pending[--pendingCount];
            isPending[node] = false;
            if (reached[node] && level != Level.LINKS) {
                followLightpaths(node, rate, level);
            }
            for (int arc : state.arcsFrom(node)) {
                followArc(node, arc, level);
            }
        }
        return reached[target];
    }

    private void followLightpaths(int node, int rate, Level level) {
        for (int i = 0; i < state.lightpathCountFrom(node); i++) {
            int lightpath = state.lightpathsFrom(node)[i];
            if (state.freeCapacity(lightpath) >= rate) {
                reach(state.target(lightpath), level);
            }
        }
    }

    private void followArc(int node, int arc, Level level) {
        int head = state.head(arc);
        if (level == Level.LINKS) {
            if (state.isArcUp(arc)) {
                reach(head, level);
            }
        } else if (band.cross(state, arc, leaving, node * band.words, crossing, 0)) {
            band.convert(
                    crossing, 0, level == Level.CONTINUITY ? state.conversionRange(head) : Conversion.FULL.range());
            if (band.addAll(leaving, head * band.words, crossing, 0)) {
                schedule(head);
            }
            if (level == Level.WAVELENGTHS || state.freeReceivers(head) > 0) {
                reach(head, level);
            }
        }
    }

    private void reach(int node, Level level) {
        if (!reached[node]) {
            reached[node] = true;
            if (level == Level.WAVELENGTHS || state.freeTransmitters(node) > 0) {
                band.fill(leaving, node * band.words);
            }
            schedule(node);
        }
    }

    private void schedule(int node) {
        if (!isPending[node]) {
            isPending[node] = true;
            pending[pendingCount++] = node;
        }
    }
}
