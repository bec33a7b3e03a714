package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.model.Protection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What protection adds to a {@link NetworkState}. There, reserved bandwidth and channels are simply not free; this says
 * who else may share them, and which lightpaths recover by themselves. As with the state, the caller does the accounting.
 */
public final class Reserves {
    private final Risks risks;
    /** By packed hop, the risks of the working hops whose backups share the channel. */
    private final Map<Long, BitSet> sharedChannels = new HashMap<>();

    private @Nullable SharedPool[] pools = new SharedPool[0];
    private @Nullable Protection[] recoveries = new Protection[0];
    private final BitSet selfRecovering = new BitSet();
    private final BitSet lackingBackup = new BitSet();

    public Reserves(Risks risks) {
        this.risks = risks;
    }

    Risks risks() {
        return risks;
    }

    /** A null pool offers nothing to share, and a lightpath with a null recovery is an ordinary one. */
    public void setLightpath(
            int handle, @Nullable SharedPool pool, @Nullable Protection recovery, boolean lacksBackup) {
        if (handle >= pools.length) {
            pools = Arrays.copyOf(pools, 2 * handle + 1);
            recoveries = Arrays.copyOf(recoveries, pools.length);
        }
        pools[handle] = pool;
        recoveries[handle] = recovery;
        selfRecovering.set(handle, recovery != null);
        lackingBackup.set(handle, lacksBackup);
    }

    public void removeLightpath(int handle) {
        setLightpath(handle, null, null, false);
    }

    /** Null if no backup may join the channel. The set must not change afterward. */
    public void setSharers(long hop, @Nullable BitSet workingRisks) {
        if (workingRisks == null) {
            sharedChannels.remove(hop);
        } else {
            sharedChannels.put(hop, workingRisks);
        }
    }

    @Nullable
    BitSet sharers(long hop) {
        return sharedChannels.get(hop);
    }

    /** A new set: the risks that the channel would cover with one more backup. */
    BitSet sharersWith(long hop, BitSet workingRisks) {
        var all = (BitSet) workingRisks.clone();
        all.or(sharedChannels.getOrDefault(hop, workingRisks));
        return all;
    }

    void forEachSharable(BitSet workingRisks, LongConsumer action) {
        sharedChannels.forEach((hop, others) -> {
            if (!others.intersects(workingRisks)) {
                action.accept(hop);
            }
        });
    }

    int sharable(int handle, BitSet workingRisks) {
        SharedPool pool = handle < pools.length ? pools[handle] : null;
        return pool == null || pool.reserve() == 0 ? 0 : pool.sharable(workingRisks);
    }

    boolean hasSharedBandwidth() {
        return Arrays.stream(pools).anyMatch(pool -> pool != null && pool.reserve() > 0);
    }

    boolean allAreOrdinary() {
        return selfRecovering.isEmpty();
    }

    boolean admits(int handle, Protection protection) {
        return Objects.equals(handle < recoveries.length ? recoveries[handle] : null, protection.ofLightpaths());
    }

    boolean lacksBackup(int handle) {
        return lackingBackup.get(handle);
    }
}
