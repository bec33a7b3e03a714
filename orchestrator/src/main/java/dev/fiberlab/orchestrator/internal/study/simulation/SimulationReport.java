package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.study.simulation.PointResult.Blocking;
import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** A simulation as {@code report.json}. */
public final class SimulationReport {
    static final int VERSION = 1;
    static final String COMMAND = "simulate";

    private SimulationReport() {}

    public static ObjectNode of(Study study, List<PointResult> results, long elapsedNanos) {
        ObjectNode report = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("command", COMMAND)
                .put("seed", study.seed())
                .put("topology", study.topology().name())
                .put("threads", study.threads())
                .put("elapsed_seconds", TimeUnit.NANOSECONDS.toMillis(elapsedNanos) / 1000.0);
        ArrayNode points = report.putArray("results");
        results.forEach(result -> putResult(points.addObject(), result, study.sampleSize()));
        return report.set("settings", study.settings());
    }

    /** As in the report of a run. */
    public static String name(BlockCause cause) {
        return cause.name().toLowerCase(Locale.ROOT);
    }

    private static void putResult(ObjectNode json, PointResult result, SampleSize sampleSize) {
        ComparedMethod method = result.method();
        json.put("load", result.loadErlang())
                .put("algorithm", method.algorithm())
                .put("policy", method.policy())
                .put("k", method.k())
                .put("pruning", method.pruning())
                .put("regeneration", method.regeneration())
                .put("assignment", Choices.name(method.assignment()))
                .put("warm_up", sampleSize.warmUp(result.loadErlang()))
                .put("requests", result.all().requests());
        putBoth(json, result.all());
        json.put("requests_per_second", result.requestsPerSecond());
        ArrayNode byRate = json.putArray("by_rate");
        result.byRate()
                .forEach((rate, blocking) -> putRequests(
                        byRate.addObject().put("rate", rate).put("requests", blocking.requests()), blocking));
        ArrayNode byCause = json.putArray("by_cause");
        result.byCause()
                .forEach((cause, blocking) -> putBoth(
                        byCause.addObject().put("cause", name(cause)).put("reason", cause.description()), blocking));
    }

    private static void putBoth(ObjectNode json, Blocking blocking) {
        putRequests(json, blocking);
        put(json, "bandwidth_blocking", blocking.ofBandwidth());
    }

    private static void putRequests(ObjectNode json, Blocking blocking) {
        put(json.put("blocked", blocking.blocked()), "request_blocking", blocking.ofRequests());
    }

    private static void put(ObjectNode json, String key, Estimate estimate) {
        json.put(key, estimate.value())
                .putArray(key + "_ci")
                .add(estimate.low())
                .add(estimate.high());
    }
}
