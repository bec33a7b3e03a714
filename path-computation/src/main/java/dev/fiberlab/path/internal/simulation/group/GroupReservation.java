package dev.fiberlab.path.internal.simulation.group;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.ledger.SharingGroup;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.simulation.group.LitChannels.ChannelAccount;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one group holds, or why it is blocked. Once a step has failed, the later ones do nothing. */
public final class GroupReservation {
    /** All or a part of a stream, on one channel. */
    record Share(ChannelAccount channel, MemberStream stream, Reservation reservation) {}

    private final Ledger ledger;
    private final int owner;
    private final LitChannels lit;
    private final FirstFit firstFit;
    private final int rate;
    private final List<Share> shares = new ArrayList<>();
    private @Nullable BlockCause cause;

    GroupReservation(Ledger ledger, int owner, LitChannels lit, FirstFit firstFit, int rate) {
        this.ledger = ledger;
        this.owner = owner;
        this.lit = lit;
        this.firstFit = firstFit;
        this.rate = rate;
    }

    /** Null if the group is carried. */
    public @Nullable BlockCause cause() {
        return cause;
    }

    List<Share> shares() {
        return shares;
    }

    boolean isBlocked() {
        return cause != null;
    }

    /** The provisioner undoes what was reserved so far. */
    void block(BlockCause why) {
        cause = why;
        shares.clear();
    }

    /** Frees the group's units, and the channels that fall empty. */
    public void release() {
        shares.forEach(part -> ledger.release(part.reservation()));
        shares.clear();
    }

    /** Fills the channels that have exactly these ends, oldest first, and lights one more for the rest. The leaves are in rising order. */
    void send(MemberStream stream, int root, List<Integer> leaves) {
        if (isBlocked()) {
            return;
        }
        int left = rate;
        for (ChannelAccount channel : lit.between(root, leaves)) {
            left -= load(channel, stream, left);
        }
        if (left > 0) {
            FirstFit.Fit fit = firstFit.fit(root, leaves);
            Lightpath tree = fit.tree();
            if (tree == null) {
                block(Objects.requireNonNull(fit.cause()));
            } else {
                load(lit.new ChannelAccount(tree, leaves), stream, left);
            }
        }
    }

    /**
     * Sends a stream from one end of a path to the other: over the fewest lightpaths with room that join nodes of the
     * path in its order, or else directly. Returns the nodes that receive it.
     */
    List<Integer> relay(MemberStream stream, int[] path) {
        int last = path.length - 1;
        int[] next = new int[path.length];
        int[] stepsLeft = new int[path.length];
        for (int from = last - 1; from >= 0; from--) {
            stepsLeft[from] = path.length;
            next[from] = last;
            for (int to = last; to > from; to--) {
                if (stepsLeft[to] + 1 < stepsLeft[from] && lit.room(path[from], path[to]) >= rate) {
                    stepsLeft[from] = stepsLeft[to] + 1;
                    next[from] = to;
                }
            }
        }
        List<Integer> stops = new ArrayList<>();
        for (int at = 0; at < last; at = next[at]) {
            send(stream, path[at], List.of(path[next[at]]));
            stops.add(path[next[at]]);
        }
        return stops;
    }

    private int load(ChannelAccount channel, MemberStream stream, int wanted) {
        int units = Math.min(wanted, channel.freeUnits());
        if (units > 0) {
            var reservation = new Reservation(owner, units, SharingGroup.NONE, channel);
            ledger.reserve(reservation);
            shares.add(new Share(channel, stream, reservation));
        }
        return units;
    }
}
