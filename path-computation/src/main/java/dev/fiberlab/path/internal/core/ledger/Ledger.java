package dev.fiberlab.path.internal.core.ledger;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who holds what in one network. A {@link Reservation} holds bandwidth on lightpaths. A lightpath takes its channels and
 * transceivers with its first holder, and gives them back with its last. Searches read the {@link NetworkState} that the
 * ledger derives from this.
 *
 * <p>The ledger records even what does not fit, as a PCE must when news reaches it out of order.
 * Not thread-safe.
 */
public final class Ledger {
    private final NetworkState state;
    private final Risks risks;
    private final ChannelClaims channels;
    private final TransceiverClaims transmitters;
    private final TransceiverClaims receivers;

    private @Nullable LightpathAccount[] byHandle = new LightpathAccount[16];
    private int selfRecoveringCount;

    /** The innermost that is open. */
    @Nullable
    UndoScope scope;

    /** Starts with every arc up and everything free. */
    public Ledger(Topology topology) {
        this(topology, Risks.of(topology));
    }

    public Ledger(Topology topology, Risks risks) {
        this(new NetworkState(topology), risks);
    }

    Ledger(NetworkState state, Risks risks) {
        this.state = state;
        this.risks = risks;
        channels = new ChannelClaims(state);
        transmitters = new TransceiverClaims(state.freeTransmitters);
        receivers = new TransceiverClaims(state.freeReceivers);
    }

    public NetworkState state() {
        return state;
    }

    public Topology topology() {
        return state.topology();
    }

    public Risks risks() {
        return risks;
    }

    /** Closing the scope undoes the reservations and releases that were made since, unless they are kept. */
    public UndoScope mark() {
        return new UndoScope(this);
    }

    public void reserve(Reservation reservation) {
        setHeld(reservation, true);
    }

    /** Returns false, with nothing held, if some channel, transceiver or bandwidth that it needs is not free. */
    public boolean reserveIfFree(Reservation reservation) {
        int conflictsBefore = conflicts();
        reserve(reservation);
        boolean fits = conflicts() == conflictsBefore;
        for (LightpathAccount lightpath : reservation.chain) {
            fits &= lightpath.freeUnits() >= 0;
        }
        if (!fits) {
            release(reservation);
        }
        return fits;
    }

    public void release(Reservation reservation) {
        setHeld(reservation, false);
    }

    /**
     * Reserves what a search found for a connection, and lights its new lightpaths. Nothing may have changed since.
     *
     * @return the reservation of the route, and that of the backup if there is one
     */
    public List<Reservation> provision(int owner, ServiceSpec service, Route route, Route backup) {
        List<Reservation> all = new ArrayList<>(2);
        all.add(new Reservation(owner, service.rate(), SharingGroup.NONE, accounts(service, route)));
        if (!backup.isEmpty()) {
            SharingGroup group = service.protection().shares()
                    ? new SharingGroup.Standby(risks.along(service, route.hops()))
                    : SharingGroup.NONE;
            all.add(new Reservation(owner, service.rate(), group, accounts(service, backup)));
        }
        all.forEach(this::reserve);
        return all;
    }

    /** Takes the new before it gives up the old, so that a lightpath that both use stays lit. */
    public void replace(List<Reservation> before, List<Reservation> next) {
        next.forEach(reservation -> enter(reservation, true));
        before.forEach(reservation -> enter(reservation, false));
        before.forEach(reservation -> reservation.chain().forEach(this::update));
        next.forEach(reservation -> reservation.chain().forEach(this::update));
    }

    /** Brings the claims of a lightpath, and what searches see of it, up to date with what it says of itself. */
    @SuppressWarnings("ReferenceEquality")
    public void update(LightpathAccount lightpath) {
        Footprint wanted = lightpath.isHeld() ? lightpath.footprint() : null;
        if (wanted != lightpath.claimed) {
            claim(wanted, 1);
            claim(lightpath.claimed, -1);
            lightpath.claimed = wanted;
        }
        if (lightpath.isOffered()) {
            if (lightpath.handle == LightpathAccount.NOT_OFFERED) {
                offer(lightpath);
            }
            state.setFreeCapacity(lightpath.handle, lightpath.offeredUnits());
        } else {
            withdraw(lightpath);
        }
        lightpath.updated();
    }

    /** Hides a lightpath from searches until its next update, as is needed when its hops change. Its claims stay. */
    public void withdraw(LightpathAccount lightpath) {
        if (lightpath.handle != LightpathAccount.NOT_OFFERED) {
            state.removeLightpath(lightpath.handle);
            byHandle[lightpath.handle] = null;
            selfRecoveringCount -= lightpath.recovery() == null ? 0 : 1;
            lightpath.handle = LightpathAccount.NOT_OFFERED;
        }
    }

    /** Takes over a lightpath, with its holders, from a ledger that is no longer used. */
    public void adopt(LightpathAccount lightpath) {
        lightpath.claimed = null;
        lightpath.handle = LightpathAccount.NOT_OFFERED;
        update(lightpath);
    }

    /** Affects new lightpaths only. */
    public void setArcUp(int arc, boolean up) {
        state.setArcUp(arc, up);
    }

    public void setChannelStatus(int arc, int fiber, int slot, ChannelStatus status) {
        channels.setStatus(PackedHop.of(arc, fiber, slot), status);
    }

    /** No more than so many count as free at the node, however few the ledger knows to be taken. */
    public void limitFreeTransceivers(int node, int freeTransmitters, int freeReceivers) {
        transmitters.setMostFree(node, freeTransmitters);
        receivers.setMostFree(node, freeReceivers);
    }

    /** The slots from this one on are out of service. */
    public int band() {
        return channels.band();
    }

    /** Lightpaths outside the new band stay. */
    public void setBand(int width) {
        channels.setBand(width);
    }

    public LightpathAccount lightpath(int handle) {
        return requireNonNull(byHandle[handle]);
    }

    /** Those that searches see, by handle. */
    public Stream<LightpathAccount> lightpaths() {
        return Arrays.stream(byHandle).filter(Objects::nonNull);
    }

    /** The units of a lightpath's reserve that a backup for these risks may share. */
    public int sharable(int handle, BitSet workingRisks) {
        return lightpath(handle).sharable(workingRisks);
    }

    public boolean hasSharedBandwidth() {
        return lightpaths().anyMatch(lightpath -> lightpath.reserve() > 0 && !lightpath.suspect);
    }

    public boolean hasSelfRecoveringLightpaths() {
        return selfRecoveringCount > 0;
    }

    public boolean lacksBackup(int handle) {
        return lightpath(handle).suspect || lightpath(handle).lacksBackup();
    }

    private int conflicts() {
        return channels.conflicts + transmitters.conflicts + receivers.conflicts;
    }

    private void setHeld(Reservation reservation, boolean held) {
        note(reservation, held);
        for (LightpathAccount lightpath : reservation.chain) {
            count(lightpath, reservation, held);
            update(lightpath);
        }
    }

    private void enter(Reservation reservation, boolean held) {
        note(reservation, held);
        for (LightpathAccount lightpath : reservation.chain) {
            count(lightpath, reservation, held);
        }
    }

    private void note(Reservation reservation, boolean held) {
        if (reservation.held == held) {
            throw new IllegalStateException(held ? "the reservation is held already" : "the reservation is not held");
        }
        reservation.held = held;
        if (scope != null) {
            scope.onUndo(() -> setHeld(reservation, !held));
        }
    }

    private static void count(LightpathAccount lightpath, Reservation reservation, boolean held) {
        if (held) {
            lightpath.add(reservation);
        } else {
            lightpath.remove(reservation);
        }
    }

    private void claim(@Nullable Footprint footprint, int sign) {
        if (footprint != null) {
            channels.claim(footprint, sign);
            transmitters.claim(footprint.source, sign);
            receivers.claim(footprint.target, sign);
            for (int leaf : footprint.otherLeaves) {
                receivers.claim(leaf, sign);
            }
        }
    }

    private void offer(LightpathAccount lightpath) {
        Footprint footprint = lightpath.footprint();
        int handle = state.addLightpath(footprint.source, footprint.target, footprint.hops, lightpath.capacity());
        if (handle == byHandle.length) {
            byHandle = Arrays.copyOf(byHandle, 2 * handle);
        }
        byHandle[handle] = lightpath;
        lightpath.handle = handle;
        selfRecoveringCount += lightpath.recovery() == null ? 0 : 1;
    }

    private LightpathAccount[] accounts(ServiceSpec service, Route route) {
        var chain = new LightpathAccount[route.size()];
        Arrays.setAll(
                chain,
                i -> route.segment(i).isNew()
                        ? open(service, route.segment(i).lightpath())
                        : lightpath(route.segment(i).handle()));
        return chain;
    }

    private LightpathAccount open(ServiceSpec service, Lightpath lightpath) {
        Footprint footprint = Footprint.of(topology(), lightpath);
        if (!lightpath.backup().isEmpty()) {
            footprint = footprint.withBackup(
                    PackedHop.of(topology(), lightpath.backup()),
                    service.protection().shares() ? risks.along(service.along(lightpath), lightpath.hops()) : null);
        }
        return new LightpathAccount(
                footprint, lightpath.capacity(), service.protection().ofLightpaths());
    }
}
