package dev.fiberlab.path.internal.core.ledger;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Who has each slot of each fiber. A slot is free if it is usable and nobody claims it. It can have several owners for a
 * while, as when a PCE hears of a new lightpath before it hears of the end of the old one.
 *
 * <p>Nearly every slot in the band is free or has one owner, and nearly every slot beyond it has none. The state's bit
 * tells that by itself, so only the other slots have a record here.
 */
final class ChannelClaims {
    private static final class Claim {
        int owners;
        ChannelStatus status = ChannelStatus.USABLE;
        /** The risks of each lightpath whose backup shares the slot. */
        final List<BitSet> sharers = new ArrayList<>();
    }

    private final NetworkState state;
    /** By packed slot. */
    private final Map<Long, Claim> records = new HashMap<>();

    private int band;

    /** How often a slot has been given an owner while it was not free. */
    int conflicts;

    ChannelClaims(NetworkState state) {
        this.state = state;
        band = state.bandWidth();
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
        if (status != ChannelStatus.USABLE || hasRecord(slot)) {
            Claim claim = record(slot);
            claim.status = status;
            publish(slot, claim);
        }
    }

    int band() {
        return band;
    }

    void setBand(int width) {
        Map<Long, Claim> inUse = new HashMap<>();
        Topology topology = state.topology();
        topology.arcs().forEach(arc -> {
            Link link = topology.linkAlong(arc);
            for (int index = Math.min(band, width);
                    index < Math.min(Math.max(band, width), link.wavelengths());
                    index++) {
                for (int fiber = 0; fiber < link.fibers(); fiber++) {
                    long slot = PackedHop.of(arc, fiber, index);
                    if (hasRecord(slot) || (isInBand(slot) && !state.isChannelFree(slot))) {
                        inUse.put(slot, record(slot));
                    } else {
                        state.setChannelFree(slot, index < width);
                    }
                }
            }
        });
        band = width;
        inUse.forEach(this::publish);
    }

    private void own(long hop, int sign) {
        if (PackedHop.slotCount(hop) == 1
                && !hasRecord(hop)
                && isInBand(hop)
                && state.isChannelFree(hop) == (sign > 0)) {
            state.setChannelFree(hop, sign < 0);
        } else {
            ownEachSlot(hop, sign);
        }
    }

    private void ownEachSlot(long hop, int sign) {
        for (int i = 0; i < PackedHop.slotCount(hop); i++) {
            long slot = PackedHop.slot(hop, i);
            conflicts += sign > 0 && !state.isChannelFree(slot) ? 1 : 0;
            Claim claim = record(slot);
            claim.owners += sign;
            publish(slot, claim);
        }
    }

    private void share(long hop, BitSet risks, int sign) {
        for (int i = 0; i < PackedHop.slotCount(hop); i++) {
            long slot = PackedHop.slot(hop, i);
            Claim claim = record(slot);
            if (sign > 0) {
                claim.sharers.add(risks);
            } else if (claim.sharers.remove(risks) && claim.sharers.isEmpty()) {
                state.setSharers(slot, null);
            }
            publish(slot, claim);
        }
    }

    private Claim record(long slot) {
        return records.computeIfAbsent(slot, unused -> {
            var claim = new Claim();
            claim.owners = isInBand(slot) && !state.isChannelFree(slot) ? 1 : 0;
            return claim;
        });
    }

    /** Shows a claim in the state, and drops its record if the state tells all of it. */
    private void publish(long slot, Claim claim) {
        // A backup that has been activated owns the slot, and then no other may join.
        boolean open = isInBand(slot) && claim.owners == 0 && claim.status != ChannelStatus.DARK;
        boolean plain = claim.status == ChannelStatus.USABLE && claim.sharers.isEmpty();
        state.setChannelFree(slot, open && plain);
        if (!claim.sharers.isEmpty()) {
            var risks = new BitSet();
            claim.sharers.forEach(risks::or);
            state.setSharers(slot, open ? risks : null);
        }
        if (plain && claim.owners <= (isInBand(slot) ? 1 : 0)) {
            records.remove(slot);
        }
    }

    private boolean hasRecord(long slot) {
        return !records.isEmpty() && records.containsKey(slot);
    }

    private boolean isInBand(long slot) {
        return PackedHop.wavelength(slot) < band;
    }
}
