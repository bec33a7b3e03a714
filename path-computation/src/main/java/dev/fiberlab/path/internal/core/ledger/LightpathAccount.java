package dev.fiberlab.path.internal.core.ledger;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.model.Admission;
import dev.fiberlab.path.internal.core.model.Protection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One lightpath or light-tree in a {@link Ledger}: what it takes, and who holds its bandwidth. It keeps its identity while
 * it is dark, so it can be lit again. A subclass adds what its user knows of the lightpath, and may change when it
 * counts and what searches see of it.
 */
public class LightpathAccount {
    /** In place of a handle: searches do not see it. */
    public static final int NOT_OFFERED = -1;

    private static final Reservation[] NO_HOLDERS = {};

    private final int capacity;
    private final @Nullable Protection recovery;
    private Footprint footprint;

    /** Oldest first. Most lightpaths have one or a few, so the oldest needs no array. */
    private @Nullable Reservation firstHolder;

    private Reservation[] laterHolders = NO_HOLDERS;
    private int holderCount;
    private int load;
    private @Nullable SharedPool pool;

    /** What the ledger has taken for it. */
    @Nullable
    Footprint claimed;

    int handle = NOT_OFFERED;

    /** For the length of an {@link UndoScope}, it has no backup and nothing to share. */
    boolean suspect;

    /** The recovery is null unless the lightpath recovers by itself. */
    public LightpathAccount(Footprint footprint, int capacity, @Nullable Protection recovery) {
        this.footprint = footprint;
        this.capacity = capacity;
        this.recovery = recovery;
    }

    public final int capacity() {
        return capacity;
    }

    public final @Nullable Protection recovery() {
        return recovery;
    }

    /** In the ledger's {@link NetworkState}, or {@link #NOT_OFFERED}. */
    public final int handle() {
        return handle;
    }

    /** Whether it has taken its channels and transceivers. */
    public final boolean isLit() {
        return claimed != null;
    }

    public final int holderCount() {
        return holderCount;
    }

    /** The oldest has the index 0. */
    public final Reservation holder(int index) {
        return Objects.checkIndex(index, holderCount) == 0 ? requireNonNull(firstHolder) : laterHolders[index - 1];
    }

    /** The units that carry traffic while nothing has failed. */
    public final int load() {
        return load;
    }

    /** The load and the shared reserve. */
    public final int taken() {
        return load + reserve();
    }

    /** The units that another reservation may still have. */
    public final int freeUnits() {
        return Admission.room(capacity, taken());
    }

    /** How many more units would be taken by a standby path of this rate. */
    public final int extraForStandby(BitSet risks, int rate) {
        return pool == null ? rate : pool.reserveWith(risks, rate) - pool.reserve();
    }

    /** What would be taken if only some of its holders were there. */
    public final int takenBy(Predicate<Reservation> counted) {
        var some = new LightpathAccount(footprint, capacity, recovery);
        for (int i = 0; i < holderCount; i++) {
            if (counted.test(holder(i))) {
                some.count(holder(i), 1);
            }
        }
        return some.taken();
    }

    /** Takes effect with the next {@link Ledger#update}. */
    protected final void setFootprint(Footprint next) {
        footprint = next;
    }

    /** Whether it is to have its channels and transceivers. */
    protected boolean isHeld() {
        return holderCount > 0;
    }

    /** Whether searches are to see it. They cannot groom traffic onto a light-tree. */
    protected boolean isOffered() {
        return isLit() && footprint.otherLeaves.length == 0;
    }

    /** The units that searches take to be free. */
    protected int offeredUnits() {
        return freeUnits();
    }

    /** Whether it should have backup hops, and has none. */
    protected boolean lacksBackup() {
        return recovery != null && recovery.hasBackup() && footprint.backup.length == 0;
    }

    /** Called at the end of each {@link Ledger#update}. */
    protected void updated() {}

    final Footprint footprint() {
        return footprint;
    }

    final int reserve() {
        return pool == null ? 0 : pool.reserve();
    }

    /** B_s of equation 3 of Yao and Ramamurthy: the part of the reserve that none of these risks calls on. */
    final int sharable(BitSet risks) {
        return pool == null || pool.reserve() == 0 || suspect ? 0 : pool.reserve() - pool.worst(risks);
    }

    final void add(Reservation holder) {
        if (holderCount == 0) {
            firstHolder = holder;
        } else {
            if (holderCount > laterHolders.length) {
                laterHolders = Arrays.copyOf(laterHolders, 4 * holderCount);
            }
            laterHolders[holderCount - 1] = holder;
        }
        holderCount++;
        count(holder, 1);
    }

    @SuppressWarnings("ReferenceEquality")
    final void remove(Reservation holder) {
        int later = --holderCount;
        int gap = 0;
        if (holder == firstHolder) {
            firstHolder = later == 0 ? null : laterHolders[0];
        } else {
            while (laterHolders[gap] != holder) {
                gap++;
            }
        }
        for (; gap + 1 < later; gap++) {
            laterHolders[gap] = laterHolders[gap + 1];
        }
        count(holder, -1);
    }

    private void count(Reservation holder, int sign) {
        int units = sign * holder.units();
        if (holder.group() instanceof SharingGroup.Standby standby) {
            pool().add(standby.risks(), units);
            return;
        }
        load += units;
        if (holder.group() instanceof SharingGroup.StubRelease stub) {
            pool().add(stub.risks(), -units);
        }
    }

    private SharedPool pool() {
        if (pool == null) {
            pool = new SharedPool();
        }
        return pool;
    }
}
