package dev.fiberlab.path.internal.core.ledger;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mark in a {@link Ledger}. Closing the scope undoes all that was reserved or released since, and all restrictions. A
 * restriction changes only what searches see, and lasts until the ledger next changes the same resource. Scopes nest.
 */
public final class UndoScope implements AutoCloseable {
    private final Ledger ledger;
    private final NetworkState state;
    private final @Nullable UndoScope outer;
    private final List<Runnable> undo = new ArrayList<>();

    UndoScope(Ledger ledger) {
        this.ledger = ledger;
        state = ledger.state();
        outer = ledger.scope;
        ledger.scope = this;
    }

    public void onUndo(Runnable action) {
        undo.add(action);
    }

    /** Lets what has been done so far outlast this scope. An outer scope still undoes it. */
    public void keep() {
        if (outer != null) {
            outer.undo.addAll(undo);
        }
        undo.clear();
    }

    /** A lightpath that is lit again comes back as the youngest. */
    @Override
    public void close() {
        ledger.scope = null;
        while (!undo.isEmpty()) {
            undo.remove(undo.size() - 1).run();
        }
        ledger.scope = outer;
    }

    public void takeDown(int arc) {
        if (state.isArcUp(arc)) {
            state.setArcUp(arc, false);
            onUndo(() -> state.setArcUp(arc, true));
        }
    }

    /** Of one slot. */
    public void setChannelFree(long slot, boolean free) {
        if (state.isChannelFree(slot) != free) {
            state.setChannelFree(slot, free);
            onUndo(() -> state.setChannelFree(slot, !free));
        }
    }

    /** No lightpath and no backup can then have the slot. */
    public void excludeChannel(long slot) {
        setChannelFree(slot, false);
        setSharers(slot, null);
    }

    /** Takes the channels of a lightpath's backup. With the risks of a working path, other backups may share them. */
    public void takeChannels(List<Hop> hops, @Nullable BitSet sharedFor) {
        for (Hop hop : hops) {
            for (int i = 0; i < hop.slots().count(); i++) {
                long slot = PackedHop.slot(state.pack(hop), i);
                setChannelFree(slot, false);
                if (sharedFor != null) {
                    var all = (BitSet) sharedFor.clone();
                    all.or(Objects.requireNonNullElse(state.sharers(slot), sharedFor));
                    setSharers(slot, all);
                }
            }
        }
    }

    /** Takes what a working path needs, so that its backup cannot count on the same. */
    public void take(Route route, int rate) {
        for (RouteSegment segment : route.segments()) {
            if (segment.isNew()) {
                takeChannels(segment.hops(), null);
                setFreeTransmitters(segment.source(), state.freeTransmitters(segment.source()) - 1);
                setFreeReceivers(segment.target(), state.freeReceivers(segment.target()) - 1);
            } else {
                setFreeCapacity(segment.handle(), state.freeCapacity(segment.handle()) - rate);
            }
        }
    }

    public void setFreeTransmitters(int node, int count) {
        set(state.freeTransmitters, node, count);
    }

    public void setFreeReceivers(int node, int count) {
        set(state.freeReceivers, node, count);
    }

    /** A lightpath keeps its own transceivers for other hops. */
    public void lendTransceivers(ServiceSpec lightpath) {
        setFreeTransmitters(lightpath.source(), 1);
        setFreeReceivers(lightpath.target(), 1);
    }

    /** No lightpath can then begin anywhere else. */
    public void keepTransmittersOnlyAt(int source) {
        IntStream.range(0, state.nodeCount())
                .filter(node -> node != source)
                .forEach(node -> setFreeTransmitters(node, 0));
    }

    /** Leaves only the lightpaths, lit or new, from the demand's source straight to its target. */
    public void keepOnlyDirect(ServiceSpec demand) {
        hideLightpaths(handle -> state.source(handle) != demand.source() || state.target(handle) != demand.target());
        keepTransmittersOnlyAt(demand.source());
    }

    public void hideLightpaths(IntPredicate hidden) {
        forEachLightpath(handle -> {
            if (state.freeCapacity(handle) > 0 && hidden.test(handle)) {
                setFreeCapacity(handle, 0);
            }
        });
    }

    /** Leaves a lightpath that a failure may have hit no backup and nothing to share and, if it is cut, no room either. */
    public void distrust(LightpathAccount lightpath, boolean cut) {
        if (lightpath.handle == LightpathAccount.NOT_OFFERED) {
            return;
        }
        boolean before = lightpath.suspect;
        lightpath.suspect = true;
        onUndo(() -> lightpath.suspect = before);
        if (cut) {
            setFreeCapacity(lightpath.handle, 0);
        }
    }

    /** Gives room for a shared backup to the lightpaths on which it can share enough: the condition of equation 3. */
    public void openPools(BitSet workingRisks, int rate) {
        forEachLightpath(handle -> {
            int free = state.freeCapacity(handle);
            if (free < rate && free + ledger.sharable(handle, workingRisks) >= rate) {
                setFreeCapacity(handle, rate);
            }
        });
    }

    private void setSharers(long slot, @Nullable BitSet workingRisks) {
        BitSet before = state.sharers(slot);
        state.setSharers(slot, workingRisks);
        onUndo(() -> state.setSharers(slot, before));
    }

    private void setFreeCapacity(int handle, int units) {
        int before = state.freeCapacity(handle);
        state.setFreeCapacity(handle, units);
        onUndo(() -> state.setFreeCapacity(handle, before));
    }

    private void set(int[] counts, int node, int count) {
        int before = counts[node];
        counts[node] = count;
        onUndo(() -> counts[node] = before);
    }

    private void forEachLightpath(IntConsumer action) {
        for (int node = 0; node < state.nodeCount(); node++) {
            int[] handles = state.lightpathsFrom(node);
            for (int i = 0, count = state.lightpathCountFrom(node); i < count; i++) {
                action.accept(handles[i]);
            }
        }
    }
}
