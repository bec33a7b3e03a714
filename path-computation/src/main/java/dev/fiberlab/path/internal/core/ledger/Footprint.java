package dev.fiberlab.path.internal.core.ledger;

import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What one lightpath takes of the optical layer: a transmitter, a receiver at each leaf, and channels as {@link PackedHop}s. It does not change while it is claimed. */
public final class Footprint {
    private static final long[] NO_HOPS = {};
    private static final int[] NO_NODES = {};

    int source;
    int target;
    /** Of a light-tree, beside the target. */
    final int[] otherLeaves;

    final long[] hops;
    final long[] backup;
    /** If the backup shares its channels with other backups, the risks of the hops that it stands in for. */
    final @Nullable BitSet sharedRisks;

    private Footprint(
            int source, int target, int[] otherLeaves, long[] hops, long[] backup, @Nullable BitSet sharedRisks) {
        this.source = source;
        this.target = target;
        this.otherLeaves = otherLeaves;
        this.hops = hops;
        this.backup = backup;
        this.sharedRisks = sharedRisks;
    }

    /** Of a lightpath with no backup. The array must not change afterward. */
    public static Footprint of(NetworkState state, long[] hops) {
        return of(state.tail(PackedHop.arc(hops[0])), state.head(PackedHop.arc(hops[hops.length - 1])), hops);
    }

    /** The same, where hops may be missing. */
    public static Footprint of(int source, int target, long[] hops) {
        return new Footprint(source, target, NO_NODES, hops, NO_HOPS, null);
    }

    /** Of a lightpath or a light-tree, without its backup. It leaves out the hops that the topology lacks. */
    public static Footprint of(Topology topology, Lightpath lightpath) {
        int[] otherLeaves = lightpath.isTree()
                ? lightpath.leaves().stream()
                        .skip(1)
                        .mapToInt(Integer::intValue)
                        .toArray()
                : NO_NODES;
        return new Footprint(
                lightpath.source(),
                lightpath.target(),
                otherLeaves,
                PackedHop.ofExisting(topology, lightpath.hops()),
                NO_HOPS,
                null);
    }

    /** With as many other hops. */
    void overwrite(NetworkState state, long[] others, int first) {
        for (int i = 0; i < hops.length; i++) {
            hops[i] = others[first + i];
        }
        source = state.tail(PackedHop.arc(hops[0]));
        target = state.head(PackedHop.arc(hops[hops.length - 1]));
    }

    /** With null for the risks, the backup has its channels to itself. */
    public Footprint withBackup(long[] backupHops, @Nullable BitSet workingRisks) {
        return new Footprint(source, target, otherLeaves, hops, backupHops, workingRisks);
    }
}
