package dev.fiberlab.agent.internal.protocol.ospfte;

import dev.fiberlab.proto.internal.FloodingProto.LinkAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.Lsa;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The newest known instance of every advertisement (RFC 2328 s12.2). */
public final class LinkStateDatabase {
    /** Hears of each change. A body is null where the advertisement did not or no longer does exist. */
    public interface Listener {
        void changed(LsaKey key, @Nullable LsaBody before, @Nullable LsaBody after);
    }

    private final LongSupplier clock;
    private final LsaSlots slots = new LsaSlots();
    private final BitSet flushed = new BitSet();
    private final List<Listener> listeners = new ArrayList<>();

    /** By slot, when the instance was originated or, if it is flushed, installed. */
    private long[] sinceNanos = new long[0];

    private int size;
    private long changedAtNanos;

    public LinkStateDatabase(LongSupplier clock) {
        this.clock = clock;
    }

    /** RFC 2328 s13.1: positive if the first instance is the newer one. */
    static int recency(LsaHeader a, LsaHeader b) {
        if (a.getSequence() != b.getSequence()) {
            return Long.compare(a.getSequence(), b.getSequence());
        }
        return a.getChecksum() != b.getChecksum()
                ? Integer.compare(a.getChecksum(), b.getChecksum())
                : Boolean.compare(a.getFlushed(), b.getFlushed());
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public @Nullable LsaBody body(LsaKey key) {
        return body(slots.find(key));
    }

    @Nullable
    LsaBody body(int slot) {
        return slot == LsaSlots.NONE || flushed.get(slot)
                ? null
                : slots.get(slot).getBody();
    }

    /** One end's advertisement of a link, provided that the other end confirms the link (RFC 2328 s16.1). */
    public @Nullable LinkAdvertisement farEnd(int origin, int link, LinkAdvertisement nearEnd) {
        LsaBody far = body(LsaKey.link(nearEnd.getNeighbor(), link));
        return far != null && far.getLink().getNeighbor() == origin ? far.getLink() : null;
    }

    /** Every advertisement in force. */
    public List<Lsa> contents() {
        return slots.all()
                .filter(slot -> !flushed.get(slot))
                .mapToObj(slots::get)
                .toList();
    }

    public long changedAtNanos() {
        return changedAtNanos;
    }

    /** Whether both ends of the link, one of which is given, advertise light on it, and these fibers arrive lit at the given end. */
    public boolean isLit(int end, int link, long fibers) {
        LsaBody near = body(LsaKey.link(end, link));
        LinkAdvertisement far = near == null ? null : farEnd(end, link, near.getLink());
        return near != null
                && far != null
                && near.getLink().getLit()
                && far.getLit()
                && (near.getLink().getDarkFibers() & fibers) == 0;
    }

    public boolean isLit(List<RouteHop> hops) {
        return hops.stream().allMatch(hop -> isLit(hop.getTo(), hop.getLink(), 1L << hop.getFiber()));
    }

    public int size() {
        return size;
    }

    /** {@link LsaSlots#NONE} if no instance is stored. */
    int slot(LsaKey key) {
        return slots.find(key);
    }

    @Nullable
    LsaHeader header(int slot) {
        return slot == LsaSlots.NONE ? null : slots.get(slot).getHeader();
    }

    List<LsaHeader> headers() {
        return slots.all().mapToObj(slot -> slots.get(slot).getHeader()).toList();
    }

    /** The stored instance with its present age, ready to send. */
    Lsa current(int slot) {
        int ageSeconds = (int) TimeUnit.NANOSECONDS.toSeconds(clock.getAsLong() - sinceNanos[slot]);
        Lsa lsa = slots.get(slot);
        return ageSeconds == lsa.getAgeSeconds() || flushed.get(slot)
                ? lsa
                : lsa.toBuilder().setAgeSeconds(ageSeconds).build();
    }

    /** Takes the key's slot, if it has one, and returns the instance's. Call {@link #announce} next. */
    int store(LsaKey key, int heldSlot, Lsa lsa) {
        size += (lsa.hasBody() ? 1 : 0) - (heldSlot == LsaSlots.NONE || flushed.get(heldSlot) ? 0 : 1);
        int slot = heldSlot == LsaSlots.NONE ? slots.add(key, lsa) : heldSlot;
        slots.set(slot, lsa);
        if (slot >= sinceNanos.length) {
            sinceNanos = Arrays.copyOf(sinceNanos, slots.capacity());
        }
        sinceNanos[slot] = clock.getAsLong() - (lsa.hasBody() ? TimeUnit.SECONDS.toNanos(lsa.getAgeSeconds()) : 0);
        flushed.set(slot, !lsa.hasBody());
        return slot;
    }

    void announce(LsaKey key, @Nullable LsaBody before, @Nullable LsaBody after, boolean differ) {
        if (differ) {
            changedAtNanos = clock.getAsLong();
        }
        for (Listener listener : listeners) {
            listener.changed(key, before, after);
        }
    }

    List<LsaHeader> olderThan(long ageNanos) {
        long bornBeforeNanos = clock.getAsLong() - ageNanos;
        return slots.all()
                .filter(slot -> sinceNanos[slot] <= bornBeforeNanos && !flushed.get(slot))
                .mapToObj(slot -> slots.get(slot).getHeader())
                .toList();
    }

    void discardFlushed(long keptNanos, IntPredicate acknowledgedByAll) {
        long beforeNanos = clock.getAsLong() - keptNanos;
        for (int slot = flushed.nextSetBit(0); slot >= 0; slot = flushed.nextSetBit(slot + 1)) {
            if (sinceNanos[slot] <= beforeNanos && acknowledgedByAll.test(slot)) {
                slots.remove(slot);
                flushed.clear(slot);
            }
        }
    }
}
