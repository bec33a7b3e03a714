package dev.fiberlab.path.internal.core.ledger;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Who has each slot of each fiber. A slot is free if it is usable and nobody claims it. It can have several owners for a
 * while, as when a PCE hears of a new lightpath before it hears of the end of the old one.
 */
final class ChannelClaims {
    private static final int TAKEN = 1 << 13;
    private static final int SHARED = 1 << 14;
    private static final int OUT_OF_SERVICE = 1 << 15;

    private final NetworkState state;
    private final int[] firstOfArc;
    private final int[] slotsOfArc;
    /**
     * By channel, the number of owners in the low bits, and the flags above; 0 if it is free. Null for as long as each channel
     * is free or has one owner, which the state tells by itself. That keeps a plain simulation fast.
     */
    private char @Nullable [] claims;

    private final int channelCount;
    /** By packed slot, the risks of each lightpath whose backup shares it. */
    private final Map<Long, List<BitSet>> sharers = new HashMap<>();

    /** How often a slot has been given an owner while it was not free. */
    int conflicts;

    ChannelClaims(NetworkState state) {
        this.state = state;
        Topology topology = state.topology();
        firstOfArc = new int[topology.arcLimit()];
        slotsOfArc = new int[topology.arcLimit()];
        int channels = 0;
        for (int arc = 0; arc < firstOfArc.length; arc++) {
            firstOfArc[arc] = channels;
            slotsOfArc[arc] = topology.linkAlong(arc).wavelengths();
            channels = Math.addExact(
                    channels, topology.hasArc(arc) ? topology.linkAlong(arc).channels() : 0);
        }
        channelCount = channels;
    }

    /** With a sign of -1, gives the channels back. */
    void claim(Footprint footprint, int sign) {
        for (long hop : footprint.hops) {
            own(hop, sign);
        }
        for (long hop : footprint.backup) {
            if (footprint.sharedRisks == null) {
                own(hop, sign);
            } else {
                share(hop, footprint.sharedRisks, sign);
            }
        }
    }

    void setStatus(long slot, ChannelStatus status) {
        int flag = switch (status) {
            case USABLE -> 0;
            case TAKEN -> TAKEN;
            case OUT_OF_SERVICE -> OUT_OF_SERVICE;
        };
        int channel = channel(slot);
        store(slot, (claims()[channel] & ~(TAKEN | OUT_OF_SERVICE)) | flag);
    }

    private void own(long hop, int sign) {
        if (claims == null && PackedHop.slotCount(hop) == 1 && state.isChannelFree(hop) == (sign > 0)) {
            state.setChannelFree(hop, sign < 0);
        } else {
            ownEachSlot(hop, sign);
        }
    }

    private void ownEachSlot(long hop, int sign) {
        for (int i = 0; i < PackedHop.slotCount(hop); i++) {
            long slot = PackedHop.slot(hop, i);
            int before = claims()[channel(slot)];
            conflicts += sign > 0 && before != 0 ? 1 : 0;
            store(slot, before + sign);
        }
    }

    private void share(long hop, BitSet risks, int sign) {
        for (int i = 0; i < PackedHop.slotCount(hop); i++) {
            long slot = PackedHop.slot(hop, i);
            List<BitSet> each = sharers.computeIfAbsent(slot, unused -> new ArrayList<>());
            if (sign > 0) {
                each.add(risks);
            } else if (each.remove(risks) && each.isEmpty()) {
                sharers.remove(slot);
                state.setSharers(slot, null);
            }
            int channel = channel(slot);
            store(slot, each.isEmpty() ? claims()[channel] & ~SHARED : claims()[channel] | SHARED);
        }
    }

    private void store(long slot, int claim) {
        claims()[channel(slot)] = (char) claim;
        state.setChannelFree(slot, claim == 0);
        if ((claim & SHARED) != 0) {
            // A backup that has been activated owns the channel, and then no other may join.
            state.setSharers(slot, (claim & ~TAKEN) == SHARED ? risksOfSharers(slot) : null);
        }
    }

    private char[] claims() {
        if (claims == null) {
            var owners = new char[channelCount];
            state.topology().arcs().forEach(arc -> {
                for (int i = 0; i < state.topology().linkAlong(arc).channels(); i++) {
                    owners[firstOfArc[arc] + i] = (char)
                            (state.isChannelFree(PackedHop.of(arc, i / slotsOfArc[arc], i % slotsOfArc[arc])) ? 0 : 1);
                }
            });
            claims = owners;
        }
        return claims;
    }

    private BitSet risksOfSharers(long slot) {
        var all = new BitSet();
        requireNonNull(sharers.get(slot)).forEach(all::or);
        return all;
    }

    private int channel(long hop) {
        int arc = PackedHop.arc(hop);
        return firstOfArc[arc] + PackedHop.fiber(hop) * slotsOfArc[arc] + PackedHop.wavelength(hop);
    }
}
