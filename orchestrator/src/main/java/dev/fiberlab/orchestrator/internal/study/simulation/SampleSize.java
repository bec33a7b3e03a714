package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.node.LongNode;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How many requests each point gets, and how they are split into the samples of an interval.
 *
 * @param requests counted, over all replications
 * @param fixedWarmUp before each replication, or null to let it follow the load
 */
public record SampleSize(
        long requests, int replications, @Nullable Long fixedWarmUp) {
    /** At the highest rate, the traffic units still fit in a long. */
    private static final long MAX_REQUESTS = 1_000_000_000_000L;

    private static final int DEFAULT_REPLICATIONS = 10;
    private static final int BATCHES = 20;
    private static final int LEAST_HOLDING_TIMES = 30;
    /** Lightpaths outlive connections, and take about this long to settle into their pattern. */
    private static final int AMPLE_HOLDING_TIMES = 100;

    private static final int LEAST_WARM_UP = 1000;
    private static final int LEAST_BATCH_HOLDING_TIMES = 10;

    static final Setting<Long> REQUESTS = count("requests", 1)
            .orElse("1000000")
            .help("Requests counted for each point, over all its replications; 20000 for groups.");
    private static final Setting<Long> WARM_UP = count("warm_up", 0)
            .help("Uncounted requests before each replication. Default: as many as it counts, within "
                    + LEAST_HOLDING_TIMES + " to " + AMPLE_HOLDING_TIMES + " x load.");
    private static final Setting<Integer> REPLICATIONS = Setting.integer("replications", 1, 10_000)
            .help("Independent runs of each point; with 1, intervals come from " + BATCHES + " batches. Default: "
                    + DEFAULT_REPLICATIONS + ".");

    static final List<Setting<?>> SETTINGS = List.of(REQUESTS, WARM_UP, REPLICATIONS);

    /** Adds the default number of replications to {@code settings}. */
    static SampleSize from(Settings settings, double highestLoadErlang, Consumer<String> warnings) {
        long requests = settings.get(REQUESTS);
        if (requests < 2) {
            throw settings.error(REQUESTS, "a confidence interval needs at least 2 requests");
        }
        settings.addDefault(REPLICATIONS, Long.toString(Math.min(DEFAULT_REPLICATIONS, requests)));
        var sampleSize = new SampleSize(
                requests, settings.get(REPLICATIONS), settings.find(WARM_UP).orElse(null));
        if (requests < sampleSize.samples()) {
            throw settings.error(
                    REQUESTS,
                    requests + " requests cannot be split into " + sampleSize.samples()
                            + (sampleSize.replications == 1 ? " batches" : " replications") + "; ask for at least "
                            + sampleSize.samples());
        }
        long enough = (long) Math.ceil(highestLoadErlang * LEAST_BATCH_HOLDING_TIMES * BATCHES);
        if (sampleSize.replications == 1 && requests < enough) {
            warnings.accept(settings.describe(
                    REPLICATIONS,
                    "batches this short are not independent, so the intervals may be too narrow; ask for " + enough
                            + " requests, or for more replications"));
        }
        return sampleSize;
    }

    public long warmUp(double loadErlang) {
        if (fixedWarmUp != null) {
            return fixedWarmUp;
        }
        double ample = Math.min(AMPLE_HOLDING_TIMES * loadErlang, (double) requests / replications);
        return Math.max(LEAST_WARM_UP, (long) Math.ceil(Math.max(LEAST_HOLDING_TIMES * loadErlang, ample)));
    }

    /** In each replication. */
    public int batches() {
        return replications == 1 ? BATCHES : 1;
    }

    int samples() {
        return replications * batches();
    }

    long requestsOf(int sample) {
        return requests / samples() + (sample < requests % samples() ? 1 : 0);
    }

    /** Warm-ups included. */
    double allRequests(double loadErlang) {
        return requests + (double) replications * warmUp(loadErlang);
    }

    private static Setting<Long> count(String key, long min) {
        return Setting.of(key, "N", text -> Numbers.longInteger(text, min, MAX_REQUESTS), LongNode::valueOf);
    }
}
