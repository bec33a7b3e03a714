package dev.fiberlab.path.internal.core.ledger;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.PackedHop;
import java.util.List;

/** Puts a {@link NetworkState} into any condition for a test of a search, with no accounts behind it. */
public final class Preset {
    private Preset() {}

    public static void setArcUp(NetworkState state, int arc, boolean up) {
        state.setArcUp(arc, up);
    }

    public static void setChannelFree(NetworkState state, int arc, int fiber, int wavelength, boolean free) {
        state.setChannelFree(PackedHop.of(arc, fiber, wavelength), free);
    }

    public static void setFreeTransmitters(NetworkState state, int node, int count) {
        state.freeTransmitters[node] = count;
    }

    public static void setFreeReceivers(NetworkState state, int node, int count) {
        state.freeReceivers[node] = count;
    }

    /** Takes no channel and no transceiver. */
    public static int addLightpath(NetworkState state, List<Hop> hops, int freeCapacity) {
        Lightpath lightpath = state.topology().lightpath(hops);
        int handle = state.addLightpath(
                lightpath.source(), lightpath.target(), PackedHop.of(state.topology(), hops), lightpath.capacity());
        state.setFreeCapacity(handle, freeCapacity);
        return handle;
    }

    public static void removeLightpath(NetworkState state, int handle) {
        state.removeLightpath(handle);
    }

    /** The state must have no lightpath yet. */
    public static Ledger ledgerOn(NetworkState state) {
        return new Ledger(state, Risks.of(state.topology()));
    }
}
