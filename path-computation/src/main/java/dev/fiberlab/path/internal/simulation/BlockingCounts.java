package dev.fiberlab.path.internal.simulation;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What became of some requests, by rate and by cause. Rates are known by their index in {@link RequestMix#rates}. */
public final class BlockingCounts {
    private final List<Integer> rates;
    private final long[] offered;
    private final Map<BlockCause, long[]> blocked = new EnumMap<>(BlockCause.class);

    private final Map<BlockCause, Long> blockedUnits = new EnumMap<>(BlockCause.class);
    private final int mostSenders;
    private long units;

    BlockingCounts(List<Integer> rates, int mostSenders) {
        this.mostSenders = mostSenders;
        this.rates = rates;
        offered = new long[rates.size()];
        for (BlockCause cause : BlockCause.values()) {
            blocked.put(cause, new long[rates.size()]);
        }
    }

    /** The units are the rate, once for each node that sends. */
    void addOffered(int rateIndex, long requestUnits) {
        units += requestUnits;
        offered[rateIndex]++;
    }

    void addBlocked(int rateIndex, long requestUnits, BlockCause cause) {
        blockedUnits.merge(cause, requestUnits, Long::sum);
        requireNonNull(blocked.get(cause))[rateIndex]++;
    }

    public long requests() {
        return Arrays.stream(offered).sum();
    }

    public long requests(int rateIndex) {
        return offered[rateIndex];
    }

    public long units() {
        return units;
    }

    /** The most units that one request can have. */
    public long largestRequest() {
        return (long) Collections.max(rates) * mostSenders;
    }

    public long blockedRequests() {
        return blocked.keySet().stream().mapToLong(this::blockedRequests).sum();
    }

    public long blockedRequests(int rateIndex) {
        return blocked.values().stream().mapToLong(counts -> counts[rateIndex]).sum();
    }

    public long blockedRequests(BlockCause cause) {
        return Arrays.stream(requireNonNull(blocked.get(cause))).sum();
    }

    public long blockedUnits() {
        return blockedUnits.values().stream().mapToLong(Long::longValue).sum();
    }

    public long blockedUnits(BlockCause cause) {
        return blockedUnits.getOrDefault(cause, 0L);
    }
}
