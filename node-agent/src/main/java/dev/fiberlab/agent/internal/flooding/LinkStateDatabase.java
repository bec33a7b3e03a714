package dev.fiberlab.agent.internal.flooding;

import dev.fiberlab.proto.internal.LinkAdvertisement;
import dev.fiberlab.proto.internal.Lsa;
import dev.fiberlab.proto.internal.LsaBody;
import dev.fiberlab.proto.internal.LsaHeader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The newest known instance of every advertisement (RFC 2328 s12.2). */
public final class LinkStateDatabase {
    /** Hears of each change. A body is null where the advertisement did not or no longer does exist. */
    public interface Listener {
        void changed(LsaKey key, @Nullable LsaBody before, @Nullable LsaBody after);
    }

    /** RFC 2328 s13.1: the newer of two instances sorts last. */
    static final Comparator<LsaHeader> RECENCY = Comparator.comparingLong(LsaHeader::getSequence)
            .thenComparingInt(LsaHeader::getChecksum)
            .thenComparing(LsaHeader::getFlushed);

    private record Stored(Lsa lsa, long bornAtNanos) {}

    private final LongSupplier clock;
    private final Map<LsaKey, Stored> entries = new LinkedHashMap<>();
    private final Map<LsaKey, Long> flushedAtNanos = new LinkedHashMap<>();
    private final List<Listener> listeners = new ArrayList<>();
    private long changedAtNanos;

    public LinkStateDatabase(LongSupplier clock) {
        this.clock = clock;
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public @Nullable LsaBody body(LsaKey key) {
        return bodyOf(entries.get(key));
    }

    /** One end's advertisement of a link, provided that the other end confirms the link (RFC 2328 s16.1). */
    public @Nullable LinkAdvertisement farEnd(int origin, int link, LinkAdvertisement nearEnd) {
        LsaBody far = body(LsaKey.link(nearEnd.getNeighbor(), link));
        return far != null && far.getLink().getNeighbor() == origin ? far.getLink() : null;
    }

    /** Every advertisement in force. */
    public List<Lsa> contents() {
        return entries.values().stream().map(Stored::lsa).filter(Lsa::hasBody).toList();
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

    public int size() {
        return entries.size() - flushedAtNanos.size();
    }

    @Nullable
    LsaHeader header(LsaKey key) {
        Stored stored = entries.get(key);
        return stored == null ? null : stored.lsa().getHeader();
    }

    List<LsaHeader> headers() {
        return entries.values().stream().map(stored -> stored.lsa().getHeader()).toList();
    }

    /** The stored instance with its present age, ready to send. */
    @Nullable
    Lsa current(LsaKey key) {
        Stored stored = entries.get(key);
        if (stored == null) {
            return null;
        }
        int ageSeconds = (int) TimeUnit.NANOSECONDS.toSeconds(clock.getAsLong() - stored.bornAtNanos());
        Lsa lsa = stored.lsa();
        return ageSeconds == lsa.getAgeSeconds()
                ? lsa
                : lsa.toBuilder().setAgeSeconds(ageSeconds).build();
    }

    void install(LsaKey key, Lsa lsa) {
        var stored = new Stored(lsa, clock.getAsLong() - TimeUnit.SECONDS.toNanos(lsa.getAgeSeconds()));
        LsaBody before = bodyOf(entries.put(key, stored));
        LsaBody after = bodyOf(stored);
        if (!Objects.equals(before, after)) {
            changedAtNanos = clock.getAsLong();
        }
        if (after == null) {
            flushedAtNanos.put(key, clock.getAsLong());
        } else if (before == null) {
            flushedAtNanos.remove(key);
        }
        for (Listener listener : listeners) {
            listener.changed(key, before, after);
        }
    }

    List<LsaHeader> olderThan(long ageNanos) {
        long bornBeforeNanos = clock.getAsLong() - ageNanos;
        return entries.values().stream()
                .filter(stored -> stored.lsa().hasBody() && stored.bornAtNanos() <= bornBeforeNanos)
                .map(stored -> stored.lsa().getHeader())
                .toList();
    }

    void discardFlushed(long keptNanos, Predicate<LsaKey> acknowledgedByAll) {
        long beforeNanos = clock.getAsLong() - keptNanos;
        List<LsaKey> done = flushedAtNanos.entrySet().stream()
                .filter(entry -> entry.getValue() <= beforeNanos)
                .map(Map.Entry::getKey)
                .filter(acknowledgedByAll)
                .toList();
        done.forEach(entries::remove);
        done.forEach(flushedAtNanos::remove);
    }

    private static @Nullable LsaBody bodyOf(@Nullable Stored stored) {
        return stored == null || !stored.lsa().hasBody() ? null : stored.lsa().getBody();
    }
}
