package dev.fiberlab.path.internal.simulation;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.grooming.BlockCause;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What became of some requests, by rate and by cause. Rates are known by their index in {@link RequestMix#rates}. */
public final class Tally {
    private final List<Integer> rates;
    private final long[] offered;
    private final Map<BlockCause, long[]> blocked = new EnumMap<>(BlockCause.class);

    Tally(List<Integer> rates) {
        this.rates = rates;
        offered = new long[rates.size()];
        for (BlockCause cause : BlockCause.values()) {
            blocked.put(cause, new long[rates.size()]);
        }
    }

    void addOffered(int rateIndex) {
        offered[rateIndex]++;
    }

    void addBlocked(int rateIndex, BlockCause cause) {
        requireNonNull(blocked.get(cause))[rateIndex]++;
    }

    public long requests() {
        return Arrays.stream(offered).sum();
    }

    public long requests(int rateIndex) {
        return offered[rateIndex];
    }

    public long units() {
        return units(offered);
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
        return blocked.values().stream().mapToLong(this::units).sum();
    }

    public long blockedUnits(BlockCause cause) {
        return units(requireNonNull(blocked.get(cause)));
    }

    private long units(long[] counts) {
        return IntStream.range(0, counts.length)
                .mapToLong(index -> counts[index] * rates.get(index))
                .sum();
    }
}
