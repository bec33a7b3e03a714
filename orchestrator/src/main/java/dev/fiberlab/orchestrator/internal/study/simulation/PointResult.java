package dev.fiberlab.orchestrator.internal.study.simulation;

import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.simulation.BlockingCounts;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The figures of one method at one load.
 *
 * @param byRate the rates that were asked for at least once, in rising order
 * @param byCause the causes that blocked at least one request, as fractions of all that was offered
 * @param requestsPerSecond of one thread, warm-ups included
 */
public record PointResult(
        ComparedMethod method,
        double loadErlang,
        Blocking all,
        SortedMap<Integer, Blocking> byRate,
        SortedMap<BlockCause, Blocking> byCause,
        long requestsPerSecond) {

    public record Blocking(long requests, long blocked, Estimate ofRequests, Estimate ofBandwidth) {}

    static PointResult of(
            ComparedMethod method, double loadErlang, List<BlockingCounts> samples, long requestsPerSecond) {
        List<Integer> rates = method.rates();
        long[] requests = each(samples, BlockingCounts::requests);
        long[] units = each(samples, BlockingCounts::units);
        // Bandwidth is lost in the largest requests first, so its trials are as many of those as the units would make.
        long unitTrials = LongStream.of(units).sum() / samples.get(0).largestRequest();
        SortedMap<Integer, Blocking> byRate = new TreeMap<>();
        IntStream.range(0, rates.size()).forEach(index -> {
            long[] offered = each(samples, counts -> counts.requests(index));
            long[] blocked = each(samples, counts -> counts.blockedRequests(index));
            if (LongStream.of(offered).sum() > 0) {
                byRate.put(
                        rates.get(index),
                        blocking(
                                blocked,
                                offered,
                                blocked,
                                offered,
                                LongStream.of(offered).sum()));
            }
        });
        SortedMap<BlockCause, Blocking> byCause = new TreeMap<>();
        for (BlockCause cause : BlockCause.values()) {
            long[] blocked = each(samples, counts -> counts.blockedRequests(cause));
            if (LongStream.of(blocked).sum() > 0) {
                byCause.put(
                        cause,
                        blocking(
                                blocked,
                                requests,
                                each(samples, counts -> counts.blockedUnits(cause)),
                                units,
                                unitTrials));
            }
        }
        Blocking all = blocking(
                each(samples, BlockingCounts::blockedRequests),
                requests,
                each(samples, BlockingCounts::blockedUnits),
                units,
                unitTrials);
        return new PointResult(method, loadErlang, all, byRate, byCause, requestsPerSecond);
    }

    private static Blocking blocking(
            long[] blocked, long[] requests, long[] blockedUnits, long[] units, long unitTrials) {
        long trials = LongStream.of(requests).sum();
        return new Blocking(
                trials,
                LongStream.of(blocked).sum(),
                Estimate.ofRatio(blocked, requests, trials),
                Estimate.ofRatio(blockedUnits, units, unitTrials));
    }

    private static long[] each(List<BlockingCounts> samples, ToLongFunction<BlockingCounts> count) {
        return samples.stream().mapToLong(count).toArray();
    }
}
