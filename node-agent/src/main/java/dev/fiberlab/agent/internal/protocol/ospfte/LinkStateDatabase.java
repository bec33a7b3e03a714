package dev.fiberlab.agent.internal.protocol.ospfte;

import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LsaHeader;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsUpdate;
import dev.fiberlab.path.internal.core.model.Hop;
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

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    /** What one end advertises of a link. */
    public @Nullable LinkLsa link(int origin, int link) {
        return (LinkLsa) body(slots.find(LsaKey.link(origin, link)));
    }

    @Nullable
    LsaBody body(int slot) {
        return slot == LsaSlots.NONE || flushed.get(slot)
                ? null
                : slots.get(slot).lsa().body();
    }

    /** One end's advertisement of a link, provided that the other end confirms the link (RFC 2328 s16.1). */
    public @Nullable LinkLsa farEnd(int origin, int link, LinkLsa nearEnd) {
        LinkLsa far = link(nearEnd.link().neighbor(), link);
        return far != null && far.link().neighbor() == origin ? far : null;
    }

    /** Every advertisement in force. */
    public List<Lsa> contents() {
        return slots.all()
                .filter(slot -> !flushed.get(slot))
                .mapToObj(slot -> slots.get(slot).lsa())
                .toList();
    }

    public long changedAtNanos() {
        return changedAtNanos;
    }

    /** Whether both ends of the link, one of which is given, advertise light on it, and these fibers arrive lit at the given end. */
    public boolean isLit(int end, int link, long fibers) {
        LinkLsa near = link(end, link);
        LinkLsa far = near == null ? null : farEnd(end, link, near);
        return near != null
                && far != null
                && near.link().lit()
                && far.link().lit()
                && (near.link().darkFibers() & fibers) == 0;
    }

    public boolean isLit(List<Hop> hops) {
        return hops.stream().allMatch(hop -> isLit(hop.to(), hop.link(), 1L << hop.fiber()));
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
        return slot == LsaSlots.NONE ? null : slots.get(slot).header();
    }

    List<LsaHeader> headers() {
        return slots.all().mapToObj(slot -> slots.get(slot).header()).toList();
    }

    /** The stored instance with its present age, ready to send. */
    LsUpdate current(int slot) {
        int ageSeconds = (int) TimeUnit.NANOSECONDS.toSeconds(clock.getAsLong() - sinceNanos[slot]);
        LsUpdate stored = slots.get(slot);
        return ageSeconds == stored.lsa().ageSeconds() || flushed.get(slot)
                ? stored
                : LsUpdate.of(stored.lsa().withAge(ageSeconds));
    }

    /** Takes the key's slot, if it has one, and returns the instance's. Call {@link #announce} next. */
    int store(int heldSlot, LsUpdate instance) {
        boolean isFlushed = instance.header().flushed();
        size += (isFlushed ? 0 : 1) - (heldSlot == LsaSlots.NONE || flushed.get(heldSlot) ? 0 : 1);
        int slot = heldSlot == LsaSlots.NONE ? slots.add(instance) : heldSlot;
        slots.set(slot, instance);
        if (slot >= sinceNanos.length) {
            sinceNanos = Arrays.copyOf(sinceNanos, slots.capacity());
        }
        sinceNanos[slot] = clock.getAsLong()
                - (isFlushed ? 0 : TimeUnit.SECONDS.toNanos(instance.lsa().ageSeconds()));
        flushed.set(slot, isFlushed);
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
                .mapToObj(slot -> slots.get(slot).header())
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
