package dev.fiberlab.path.internal.simulation.group;

import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one group holds, or why it is blocked. Once a step has failed, the later ones do nothing. */
public final class GroupReservation {
    /** All or a part of a stream, on one channel. */
    record Cargo(Channel channel, MemberStream stream, int units) {}

    private final LitChannels lit;
    private final FirstFit firstFit;
    private final int rate;
    private final List<Cargo> cargo = new ArrayList<>();
    private @Nullable BlockCause cause;

    GroupReservation(LitChannels lit, FirstFit firstFit, int rate) {
        this.lit = lit;
        this.firstFit = firstFit;
        this.rate = rate;
    }

    /** Null if the group is carried. */
    public @Nullable BlockCause cause() {
        return cause;
    }

    List<Cargo> cargo() {
        return cargo;
    }

    boolean isBlocked() {
        return cause != null;
    }

    /** Gives back all that was taken so far. */
    void block(BlockCause why) {
        cause = why;
        release();
    }

    /** Frees the group's units, and the channels that fall empty. */
    public void release() {
        cargo.forEach(part -> lit.giveBack(part.channel(), part.units()));
        cargo.clear();
    }

    /** Fills the channels that have exactly these ends, oldest first, and lights one more for the rest. The leaves are in rising order. */
    void send(MemberStream stream, int root, List<Integer> leaves) {
        if (isBlocked()) {
            return;
        }
        int left = rate;
        for (Channel channel : lit.between(root, leaves)) {
            left -= load(channel, stream, left);
        }
        if (left > 0) {
            FirstFit.Fit fit = firstFit.fit(root, leaves);
            Lightpath tree = fit.tree();
            if (tree == null) {
                block(Objects.requireNonNull(fit.cause()));
            } else {
                load(lit.light(tree, leaves), stream, left);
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

    private int load(Channel channel, MemberStream stream, int wanted) {
        int units = Math.min(wanted, channel.freeUnits);
        if (units > 0) {
            channel.freeUnits -= units;
            cargo.add(new Cargo(channel, stream, units));
        }
        return units;
    }
}
