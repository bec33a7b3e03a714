package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.ledger.Footprint;
import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lightpath that the PCE has handed out, or has heard of from a report or from flooding. */
final class KnownLightpath extends LightpathAccount {
    static final int ABSENT = -1;

    final String name;
    final int head;
    final int tail;

    /** None while one that recovers by itself is cut. */
    List<Hop> hops = List.of();
    /** Its backup, or its way home. */
    List<Hop> secondary = List.of();
    /** If the secondary is shared, the hops that it stands in for, which a cut does not change. Otherwise none. */
    List<Hop> sharedFor = List.of();
    /** What its head end has been given for it and has not reported yet. */
    PathRequest.@Nullable Need awaited;
    /** Its head end has spoken, or it has been cut. From then on the hops that others quote may be stale. */
    boolean headEndOnly;

    /** The PCE has dropped it, though reservations may still name it. */
    boolean forgotten;

    /** The units that flooding shows as free, or {@link #ABSENT}. */
    int floodedFree = ABSENT;
    /** It has been up, so flooding may show its channels and transceivers as taken. */
    boolean wasLit;

    /** Flooding says that it stays without users. */
    boolean pinned;

    /** Whether the ledger's topology has all of its hops. */
    private boolean mapped;

    KnownLightpath(String name, int head, int tail, int capacity, @Nullable Protection recovery) {
        super(Footprint.of(head, tail, new long[0]), capacity, recovery);
        this.name = name;
        this.head = head;
        this.tail = tail;
    }

    /** Must follow each change to its hops or its secondary, and come before each entry in a new ledger. */
    void locateIn(Ledger ledger) {
        Topology topology = ledger.topology();
        Protection recovery = recovery();
        long[] known = PackedHop.ofExisting(topology, hops);
        mapped = known.length == hops.size();
        BitSet risks = recovery == null || sharedFor.isEmpty()
                ? null
                : ledger.risks().along(new ServiceSpec(head, tail, 1, recovery), sharedFor);
        setFootprint(Footprint.of(head, tail, known).withBackup(PackedHop.ofExisting(topology, secondary), risks));
    }

    @Override
    protected int offeredUnits() {
        return Math.min(freeUnits(), floodedFree == ABSENT ? capacity() : floodedFree);
    }

    /** Whether its resources are claimed. A report alone may have outlived the lightpath, and is not enough. */
    @Override
    protected boolean isHeld() {
        return !forgotten && (holderCount() > 0 || awaited != null || (headEndOnly && floodedFree != ABSENT));
    }

    @Override
    protected boolean isOffered() {
        return !forgotten && mapped && !hops.isEmpty() && !awaitsHops() && (holderCount() > 0 || floodedFree != ABSENT);
    }

    boolean isFloodedAsUsed() {
        return floodedFree != ABSENT && floodedFree < capacity();
    }

    boolean awaitsHops() {
        return awaited != null && !awaited.isSecondary();
    }

    List<Hop> backup() {
        Protection recovery = recovery();
        return awaited == null && recovery != null && recovery.hasBackup() ? secondary : List.of();
    }

    @Override
    protected boolean lacksBackup() {
        Protection recovery = recovery();
        return recovery != null && recovery.hasBackup() && backup().isEmpty();
    }

    /** The channels that flooding may show as taken for it. */
    List<Hop> signaledChannels() {
        List<Hop> channels = new ArrayList<>();
        if (wasLit && !awaitsHops()) {
            channels.addAll(hops);
            channels.addAll(awaited == null ? secondary : List.of());
        }
        return channels;
    }

    RouteSegment path() {
        return new RouteSegment(name, Lightpath.of(hops, backup(), capacity()));
    }
}
