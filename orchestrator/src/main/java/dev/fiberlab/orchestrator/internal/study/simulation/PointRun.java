package dev.fiberlab.orchestrator.internal.study.simulation;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.simulation.BlockingCounts;
import dev.fiberlab.path.internal.simulation.Replication;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The replications of one method at one load. They can run on any threads and in any order. */
final class PointRun {
    /** Small enough that the slowest algorithm still shows progress, and stops promptly. */
    private static final long CHUNK = 1024;

    private final Study study;
    private final ComparedMethod method;
    private final double loadErlang;
    private final SortedMap<Integer, BlockingCounts> samples = new TreeMap<>();
    private long busyNanos;
    private @Nullable PointResult result;

    PointRun(Study study, ComparedMethod method, double loadErlang) {
        this.study = study;
        this.method = method;
        this.loadErlang = loadErlang;
    }

    /** Tells {@code progress} of the requests as they are offered. */
    void replicate(int index, LongConsumer progress) {
        SampleSize sampleSize = study.sampleSize();
        Replication replication = method.starter().start(loadErlang, stream(index));
        long startNanos = System.nanoTime();
        offer(replication, sampleSize.warmUp(loadErlang), progress);
        Map<Integer, BlockingCounts> batches = new HashMap<>();
        for (int batch = 0; batch < sampleSize.batches(); batch++) {
            int sample = index * sampleSize.batches() + batch;
            batches.put(sample, offer(replication, sampleSize.requestsOf(sample), progress));
        }
        record(batches, System.nanoTime() - startNanos);
    }

    /** Once every replication is over. */
    synchronized PointResult result() {
        return requireNonNull(result);
    }

    /** Depends on the seed and the index alone, so every point of one load meets the same traffic. */
    private SplittableRandom stream(int index) {
        var root = new SplittableRandom(study.seed());
        return Stream.generate(root::split).skip(index).findFirst().orElseThrow();
    }

    private static BlockingCounts offer(Replication replication, long requests, LongConsumer progress) {
        BlockingCounts counts = replication.newCounts();
        for (long left = requests; left > 0; left -= CHUNK) {
            replication.offer(Math.min(CHUNK, left), counts);
            progress.accept(Math.min(CHUNK, left));
        }
        return counts;
    }

    private synchronized void record(Map<Integer, BlockingCounts> batches, long nanos) {
        samples.putAll(batches);
        busyNanos += nanos;
        if (samples.size() == study.sampleSize().samples()) {
            long perSecond = Math.round(study.sampleSize().allRequests(loadErlang) * 1e9 / Math.max(1, busyNanos));
            result = PointResult.of(method, loadErlang, List.copyOf(samples.values()), perSecond);
            samples.clear();
        }
    }
}
