package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Changes a network for the length of a search. Closing it puts everything back. Trials may nest. */
public final class UndoScope implements AutoCloseable {
    private final NetworkState state;
    private final Reserves reserves;
    private final List<Runnable> undo = new ArrayList<>();

    public UndoScope(NetworkState state, Reserves reserves) {
        this.state = state;
        this.reserves = reserves;
    }

    public void onClose(Runnable action) {
        undo.add(action);
    }

    public void takeDown(int arc) {
        if (state.isArcUp(arc)) {
            state.setArcUp(arc, false);
            onClose(() -> state.setArcUp(arc, true));
        }
    }

    public void setChannelFree(long hop, boolean free) {
        if (state.isChannelFree(hop) != free) {
            state.setChannelFree(hop, free);
            onClose(() -> state.setChannelFree(hop, !free));
        }
    }

    public void setSharers(long hop, @Nullable BitSet workingRisks) {
        BitSet before = reserves.sharers(hop);
        reserves.setSharers(hop, workingRisks);
        onClose(() -> reserves.setSharers(hop, before));
    }

    private void setFreeCapacity(int handle, int units) {
        int before = state.freeCapacity(handle);
        state.setFreeCapacity(handle, units);
        onClose(() -> state.setFreeCapacity(handle, before));
    }

    public void setFreeTransmitters(int node, int count) {
        int before = state.freeTransmitters(node);
        state.setFreeTransmitters(node, count);
        onClose(() -> state.setFreeTransmitters(node, before));
    }

    public void setFreeReceivers(int node, int count) {
        int before = state.freeReceivers(node);
        state.setFreeReceivers(node, count);
        onClose(() -> state.setFreeReceivers(node, before));
    }

    /** Takes what a working path needs, so that its backup cannot count on the same. */
    void take(Route chain, ServiceSpec demand) {
        for (RouteSegment segment : chain.segments()) {
            if (segment.isNew()) {
                ServiceSpec ends = demand.along(segment.lightpath());
                segment.hops().forEach(hop -> setChannelFree(state.pack(hop), false));
                setFreeTransmitters(ends.source(), state.freeTransmitters(ends.source()) - 1);
                setFreeReceivers(ends.target(), state.freeReceivers(ends.target()) - 1);
            } else {
                setFreeCapacity(segment.handle(), state.freeCapacity(segment.handle()) - demand.rate());
            }
        }
    }

    /** A lightpath keeps its own transceivers for other hops. */
    void lendTransceivers(ServiceSpec lightpath) {
        setFreeTransmitters(lightpath.source(), 1);
        setFreeReceivers(lightpath.target(), 1);
    }

    /** Leaves only the lightpaths, lit or new, from the demand's source straight to its target. */
    void keepOnlyDirect(ServiceSpec demand) {
        hideLightpaths(handle -> state.source(handle) != demand.source() || state.target(handle) != demand.target());
        keepTransmittersOnlyAt(demand.source());
    }

    /** No lightpath can then begin anywhere else. */
    public void keepTransmittersOnlyAt(int source) {
        IntStream.range(0, state.nodeCount())
                .filter(node -> node != source)
                .forEach(node -> setFreeTransmitters(node, 0));
    }

    public void hideLightpaths(IntPredicate hidden) {
        forEachLightpath(handle -> {
            if (state.freeCapacity(handle) > 0 && hidden.test(handle)) {
                setFreeCapacity(handle, 0);
            }
        });
    }

    /** Gives room for a shared backup to the lightpaths on which it can share enough: the condition of equation 3. */
    void openPools(BitSet workingRisks, int rate) {
        forEachLightpath(handle -> {
            int free = state.freeCapacity(handle);
            if (free < rate && free + reserves.sharable(handle, workingRisks) >= rate) {
                setFreeCapacity(handle, rate);
            }
        });
    }

    private void forEachLightpath(IntConsumer action) {
        for (int node = 0; node < state.nodeCount(); node++) {
            int[] handles = state.lightpathsFrom(node);
            for (int i = 0, count = state.lightpathCountFrom(node); i < count; i++) {
                action.accept(handles[i]);
            }
        }
    }

    @Override
    public void close() {
        while (!undo.isEmpty()) {
            undo.remove(undo.size() - 1).run();
        }
    }
}
