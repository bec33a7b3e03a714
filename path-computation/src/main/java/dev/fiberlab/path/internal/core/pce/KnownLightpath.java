package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.protection.SharedPool;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lightpath that the PCE has handed out, or has heard of from a report or from flooding. */
final class KnownLightpath {
    static final int ABSENT = -1;

    /** What some connections take of it. */
    static final class Usage {
        final SharedPool pool = new SharedPool();
        int load;

        int units() {
            return load + pool.reserve();
        }
    }

    final String name;
    final int head;
    final int tail;
    /** Null unless it recovers by itself. */
    final @Nullable Protection recovery;

    /** None while one that recovers by itself is cut. */
    List<Hop> hops = List.of();
    /** Its backup, or its way home. */
    List<Hop> spare = List.of();
    /** If the spare is shared, the hops that it stands in for, which a cut does not change. Otherwise none. */
    List<Hop> sharedFor = List.of();
    /** What its head end has been given for it and has not reported yet. */
    PathRequest.@Nullable Need awaited;
    /** Its head end has spoken, or it has been cut. From then on the hops that others quote may be stale. */
    boolean headEndOnly;

    /** The working paths and spares on it that the PCE counts. */
    int users;

    final Usage counted = new Usage();
    /** The part that head ends have confirmed, and so flooding will have shown. */
    final Usage reported = new Usage();
    /** The units that flooding shows as free, or {@link #ABSENT}. */
    int floodedFree = ABSENT;
    /** It has been up, so flooding may show its channels and transceivers as taken. */
    boolean wasLit;

    /** Flooding says that it stays without users. */
    boolean pinned;

    /** Its handle in the mirror's state, or {@link #ABSENT}. */
    int handle = ABSENT;

    Claims.@Nullable Claim claim;

    KnownLightpath(String name, int head, int tail, @Nullable Protection recovery) {
        this.name = name;
        this.head = head;
        this.tail = tail;
        this.recovery = recovery;
    }

    /** Below zero if backups have been activated into more than there is. */
    int free(int capacity) {
        return Math.min(capacity - counted.units(), floodedFree == ABSENT ? capacity : floodedFree);
    }

    /** Whether its resources are claimed. A report alone may have outlived the lightpath, and is not enough. */
    boolean counts() {
        return users > 0 || awaited != null || (headEndOnly && floodedFree != ABSENT);
    }

    boolean isOffered() {
        return !hops.isEmpty() && !awaitsHops() && (users > 0 || floodedFree != ABSENT);
    }

    boolean awaitsHops() {
        return awaited != null && !awaited.isSpare();
    }

    List<Hop> backup() {
        return awaited == null && recovery != null && recovery.hasBackup() ? spare : List.of();
    }

    boolean lacksBackup() {
        return recovery != null && recovery.hasBackup() && backup().isEmpty();
    }

    /** The channels that flooding may show as taken for it. */
    List<Hop> signaledChannels() {
        List<Hop> channels = new ArrayList<>();
        if (wasLit && !awaitsHops()) {
            channels.addAll(hops);
            channels.addAll(awaited == null ? spare : List.of());
        }
        return channels;
    }

    RouteSegment path(int capacity) {
        return new RouteSegment(name, Lightpath.of(hops, backup(), capacity));
    }
}
