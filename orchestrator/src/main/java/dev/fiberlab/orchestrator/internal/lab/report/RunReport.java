package dev.fiberlab.orchestrator.internal.lab.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.audit.CapacityUse;
import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import dev.fiberlab.orchestrator.internal.lab.measurement.Figures;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupFigures;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.measurement.Samples;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Expectation;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A run as {@code report.json}. Every key is written here, and {@code --json}, the page and the daemon's saved report all
 * get this document. A scenario may check only the keys that {@link Expectation#PATHS} lists.
 */
public final class RunReport {
    private static final int VERSION = 1;

    private RunReport() {}

    /** If a run with random faults has failed, its report also gives the command that plays it again. */
    public static ObjectNode of(RunResult result, Supplier<String> replayCommand) {
        ObjectNode report = of(result);
        if (result.scenario().randomFaults() > 0 && !passed(report)) {
            report.put("replay", replayCommand.get());
        }
        return report;
    }

    /** Also checks the scenario's expectations, since they are about this document. */
    public static ObjectNode of(RunResult result) {
        Figures figures = result.figures();
        Recovery recovery = result.recovery();
        ObjectNode report = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("command", "run")
                .put("runtime", Choices.name(result.scenario().lab().runtime()))
                .put("seed", result.scenario().lab().seed())
                .put("topology", result.topology().name());
        report.set("settings", result.scenario().document().path("settings").deepCopy());
        report.put("interrupted", result.interrupted())
                .put("clock_error_ms", Milliseconds.of(result.clockErrorNanos()))
                .put("fine_timers", result.fineTimers())
                .put("convergence_ms", Milliseconds.of(result.convergenceNanos()));
        report.putObject("timer_lag_ms")
                .put("mean", Milliseconds.of(result.timerLag().meanNanos()))
                .put("max", Milliseconds.of(result.timerLag().maxNanos()));
        ObjectNode connections = report.putObject("connections")
                .put("requested", result.tracker().connections().size())
                .put("established", figures.setups().count())
                .put("blocked", figures.count(ConnectionStatus.BLOCKED))
                .put("released", figures.count(ConnectionStatus.RELEASED))
                .put("up", figures.count(ConnectionStatus.UP))
                .put("down", figures.count(ConnectionStatus.DOWN));
        Map<Boolean, Long> backups = result.backups();
        connections.put("protected", backups.get(true)).put("unprotected", backups.get(false));
        putReasons(connections.putArray("blocked_reasons"), figures.blockedByReason());
        putRecovery(
                report.putObject("recovery").put("reverted", result.tracker().reversions()), recovery);
        putProtection(report, result);
        GroupFigures groups = result.groups();
        putGroups(report.putObject("groups"), groups);
        ObjectNode latency = report.putObject("latency_ms");
        latency.set("computation", percentiles(result.tracker().computations()));
        latency.set("setup", percentiles(figures.setups()));
        latency.set("teardown", percentiles(figures.teardowns()));
        latency.set("restoration", percentiles(recovery.times()));
        latency.set("group_setup", percentiles(groups.setups()));
        latency.set("group_restoration", percentiles(groups.restorations()));
        ObjectNode phases = report.putObject("recovery_phases_ms");
        for (Phase phase : Phase.values()) {
            phases.set(Choices.name(phase), percentiles(recovery.times(phase)));
        }
        report.put("setups_per_second", figures.setupsPerSecond()).put("crankbacks", figures.crankbacks());
        putCuts(report.putArray("cuts"), result);
        report.put("control_faults", result.tracker().control().count());
        result.messages().forEach(report.putObject("messages")::put);
        ObjectNode audit = report.putObject("audit")
                .put("violations", result.violations().size())
                .put("traffic_only", result.end().impaired());
        result.violations().forEach(audit.putArray("findings")::add);
        putExpectations(report, result);
        return report.set("scenario", result.scenario().document());
    }

    public static boolean passed(JsonNode report) {
        return report.at("/audit/violations").asInt() == 0
                && report.at("/expectations/failed").asInt() == 0;
    }

    /** They are null when there is no sample. */
    private static ObjectNode percentiles(Samples samples) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("count", samples.count());
        boolean empty = samples.count() == 0;
        return json.put("p50", empty ? null : Milliseconds.of(samples.percentile(50)))
                .put("p99", empty ? null : Milliseconds.of(samples.percentile(99)))
                .put("max", empty ? null : Milliseconds.of(samples.percentile(100)));
    }

    private static void putRecovery(ObjectNode json, Recovery recovery) {
        json.put("affected", recovery.affected())
                .put("restored", recovery.restored().size())
                .put("lost", recovery.lost().size())
                .put("switched", recovery.switched())
                .put("as_planned", recovery.asPlanned())
                .put("departed", recovery.with(Outage.Outcome.DEPARTED).size())
                .put(
                        "restored_after_repair",
                        recovery.with(Outage.Outcome.RESTORED_AFTER_REPAIR).size());
        putReasons(
                json.putArray("lost_reasons"),
                Figures.byReason(recovery.lost().stream().map(Outage::refusal)));
    }

    private static void putGroups(ObjectNode json, GroupFigures groups) {
        json.put("requested", groups.groups().size())
                .put("established", groups.setups().count());
        Stream.of(ConnectionStatus.BLOCKED, ConnectionStatus.RELEASED, ConnectionStatus.UP, ConnectionStatus.DOWN)
                .forEach(status -> json.put(Choices.name(status), groups.count(status)));
        json.put("affected", groups.outages().size())
                .put("restored", groups.restorations().count())
                .put("lost", groups.lost());
        putReasons(json.putArray("blocked_reasons"), groups.blockedByReason());
    }

    private static void putProtection(ObjectNode report, RunResult result) {
        Collection<CapacityUse> capacities = result.capacities().values();
        report.putObject("capacity")
                .put(
                        "working",
                        capacities.stream().mapToLong(CapacityUse::working).sum())
                .put(
                        "backup",
                        capacities.stream().mapToLong(CapacityUse::backup).sum());
        ObjectNode schemes = report.putObject("by_protection");
        for (ByProtection scheme : ByProtection.of(result)) {
            ObjectNode json = schemes.putObject(scheme.name())
                    .put("requested", scheme.connections().size())
                    .put("established", scheme.established())
                    .put("blocked", scheme.blocked());
            json.putObject("capacity")
                    .put("working", scheme.capacity().working())
                    .put("backup", scheme.capacity().backup());
            putRecovery(json, scheme.recovery());
            json.set("restoration_ms", percentiles(scheme.recovery().times()));
        }
    }

    private static void putReasons(ArrayNode json, Map<Refusal, Long> counts) {
        counts.forEach((refusal, count) -> json.addObject()
                .put("cause", refusal.cause())
                .put("reason", refusal.reason())
                .put("count", count));
    }

    private static void putCuts(ArrayNode json, RunResult result) {
        var names = new DisplayNames(result.topology());
        for (Cut cut : result.cuts()) {
            ObjectNode entry = json.addObject().put("fault", cut.name());
            names.wholeLink(cut.name())
                    .ifPresent(link -> entry.put("link", link.id())
                            .put("a", names.node(link.a()))
                            .put("b", names.node(link.b())));
            entry.put("at_ms", Milliseconds.of(cut.atNanos()))
                    .put("repaired_at_ms", Milliseconds.ofNullable(cut.repairedAtNanos()));
            var recovery = new Recovery(cut.outages());
            putRecovery(entry, recovery);
            entry.set("restoration_ms", percentiles(recovery.times()));
        }
    }

    private static void putExpectations(ObjectNode report, RunResult result) {
        Scenario scenario = result.scenario();
        List<String> failures = new ArrayList<>(result.failedChecks());
        // They are about the whole run.
        List<Expectation> atEnd = result.interrupted() ? List.of() : scenario.expectations();
        atEnd.forEach(expectation -> expectation.failure(report).ifPresent(failures::add));
        ObjectNode json = report.putObject("expectations")
                .put("checked", result.checksMade() + atEnd.size())
                .put("failed", failures.size());
        failures.forEach(json.putArray("failures")::add);
    }
}
