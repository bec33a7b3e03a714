package dev.fiberlab.orchestrator.internal.cli.run;

import static dev.fiberlab.orchestrator.internal.cli.terminal.Phrases.count;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.orchestrator.internal.cli.terminal.LatencyTable;
import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.settings.Engines;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.lab.measurement.ControlFaultCounts;
import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import dev.fiberlab.orchestrator.internal.lab.measurement.Figures;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupFigures;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.measurement.Samples;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.path.internal.core.model.Topology;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Prints what happened in a run, in about one screen. The files of {@code --out} have the rest. */
public final class RunSummary {
    private static final int MAX_CUTS = 4;

    private static final int MAX_FINDINGS = 10;
    private static final long NOTABLE_LAG_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    private final PrintWriter out;
    private final Topology topology;
    private final LabSettings lab;
    private final DisplayNames names;

    public RunSummary(PrintWriter out, Scenario scenario) {
        this.out = out;
        topology = scenario.topology();
        lab = scenario.lab();
        names = new DisplayNames(topology);
    }

    public void begin() {
        Timers timers = lab.timers();
        line(
                "Network",
                Phrases.network(topology) + ", PCE at " + names.node(lab.pceNode()) + "; " + Choices.name(lab.runtime())
                        + " runtime, seed " + lab.seed());
        line(
                "Model",
                Numbers.format(lab.propagationMicrosPerKm()) + " us/km, switch time "
                        + Durations.format(lab.switchNanos()) + ", " + (lab.inBand() ? "in-band" : "out-of-band")
                        + " control; " + Engines.describe(lab.engine()));
        line(
                "Timers",
                "hello " + Durations.format(timers.helloNanos()) + ", dead " + Durations.format(timers.deadNanos())
                        + ", retransmit " + Durations.format(timers.retransmitNanos()) + ", pacing "
                        + Durations.format(timers.pacingNanos())
                        + ", setup timeout " + Durations.format(timers.setupTimeoutNanos()) + ", "
                        + count(timers.crankbacks(), "crankback"));
        out.flush();
    }

    void print(RunResult result, JsonNode report) {
        Figures figures = result.figures();
        out.println();
        line("Flooding", "converged " + Milliseconds.brief(result.convergenceNanos()) + " ms after the start");
        line(
                "Setups",
                result.tracker().connections().size() + " requested, "
                        + figures.setups().count() + " established, " + figures.count(ConnectionStatus.BLOCKED)
                        + " blocked"
                        + unlessZero(figures.count(ConnectionStatus.RELEASED), "released"));
        reasons(figures.blockedByReason(), "blocked");
        GroupFigures groups = result.groups();
        if (!groups.groups().isEmpty()) {
            line(
                    "Groups",
                    groups.groups().size() + " requested, " + groups.setups().count() + " established, "
                            + groups.count(ConnectionStatus.BLOCKED) + " blocked"
                            + unlessZero(groups.count(ConnectionStatus.RELEASED), "released")
                            + (groups.outages().isEmpty()
                                    ? ""
                                    : "; " + groups.outages().size() + " hit, "
                                            + groups.restorations().count() + " restored, " + groups.lost()
                                            + " lost. Below, each leg counts as a connection"));
            reasons(groups.blockedByReason(), "blocked");
        }
        List<Cut> cuts = result.cuts();
        if (result.scenario().randomFaults() > 0) {
            line("Faults", result.scenario().randomFaults() + " drawn from the seed");
            line("Cuts", cuts.size() + " in all: " + outcome(result.recovery()));
        } else if (result.cutResults().isEmpty()) {
            cuts.stream().limit(MAX_CUTS).forEach(this::cut);
            if (cuts.size() > MAX_CUTS) {
                line("", "and " + count(cuts.size() - MAX_CUTS, "more cut") + "; in all " + outcome(result.recovery()));
            }
        } else {
            line("Cuts", cuts.size() + ", each from the same state: " + outcome(result.recovery()));
        }
        reasons(Figures.byReason(result.recovery().lost().stream().map(Outage::refusal)), "lost");
        ControlFaultCounts control = result.tracker().control();
        if (control.count() > 0) {
            line("Control", count(control.count(), "fault") + " of the control plane");
        }
        backups(result);
        if (result.cutResults().isEmpty()) {
            RecoveryTables.victims(out, result.tracker().outages(), names);
        } else {
            RecoveryTables.eachFault(out, cuts);
        }
        RecoveryTables.byProtection(out, result);
        latencies(result);
        out.println();
        if (result.interrupted()) {
            line("Stopped", "by an interrupt; these figures cover only what had happened by then");
        }
        if (result.clockErrorNanos() > 0) {
            line(
                    "Clocks",
                    "restoration, detection and notification span machines, and are right to within "
                            + Milliseconds.brief(result.clockErrorNanos()) + " ms");
        }
        if (result.timerLag().meanNanos() > NOTABLE_LAG_NANOS) {
            line(
                    "Busy host",
                    "each modeled delay ran "
                            + Milliseconds.brief(result.timerLag().meanNanos())
                            + " ms late on average; --runtime virtual gives the floor");
        }
        findings(
                "Audit",
                result.violations(),
                Phrases.cleanAudit(figures.count(ConnectionStatus.UP), groups.count(ConnectionStatus.UP)));
        if (result.end().impaired()) {
            out.println(Phrases.trafficOnly(names.trouble(control)));
        }
        JsonNode expectations = report.path("expectations");
        if (expectations.path("checked").asInt() > 0) {
            findings(
                    "Expected",
                    expectations
                            .path("failures")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList(),
                    count(expectations.path("checked").asInt(), "expectation") + " met");
        }
        if (report.has("replay")) {
            line("Replay", report.path("replay").asText());
        }
    }

    private void backups(RunResult result) {
        Map<Boolean, Long> backups = result.backups();
        if (backups.values().stream().anyMatch(count -> count > 0)) {
            line(
                    "Backups",
                    "at the end, " + backups.get(true) + " connections have one and " + backups.get(false)
                            + " have none" + unlessZero(result.tracker().reversions(), "paths reverted"));
        }
    }

    private void cut(Cut cut) {

        Long repairedAtNanos = cut.repairedAtNanos();
        line(
                "Cut",
                names.wholeLink(cut.name())
                                .map(link -> names.node(link.a()) + ":" + names.node(link.b()))
                                .orElse(cut.name())
                        + (repairedAtNanos == null
                                ? ""
                                : ", repaired after " + Milliseconds.brief(repairedAtNanos - cut.atNanos()) + " ms")
                        + ": " + outcome(new Recovery(cut.outages())));
    }

    private static String outcome(Recovery recovery) {
        int back = recovery.with(Outage.Outcome.RESTORED_AFTER_REPAIR).size();
        return count(recovery.affected(), "connection") + " hit, "
                + recovery.restored().size() + " restored"
                + (recovery.switched() == 0 ? "" : " (" + recovery.switched() + " by a backup)")
                + (recovery.asPlanned() == 0 ? "" : " (" + recovery.asPlanned() + " as planned)") + ", "
                + recovery.lost().size() + " lost"
                + (back == 0 ? "" : " (" + back + " back after repair)")
                + unlessZero(recovery.with(Outage.Outcome.DEPARTED).size(), "departed");
    }

    private void reasons(Map<Refusal, Long> counts, String outcome) {
        counts.forEach((refusal, count) -> line("", count + " " + outcome + ": " + refusal.reason()));
    }

    private void latencies(RunResult result) {
        Figures figures = result.figures();
        Recovery recovery = result.recovery();
        if (result.tracker().connectionsAndLegs().isEmpty()) {
            return;
        }
        var table = new LatencyTable();
        table.row("path computation", result.tracker().computations());
        table.row("setup", figures.setups());
        table.row("teardown", figures.teardowns());
        table.row("group setup", result.groups().setups());
        table.row("group restoration", result.groups().restorations());
        table.row("restoration", recovery.times());
        for (Phase phase : Phase.values()) {
            Samples times = recovery.times(phase);
            if (phase != Phase.WAITING
                    || (times.count() > 0 && times.percentile(100) >= TimeUnit.MICROSECONDS.toNanos(500))) {
                table.row("  " + Choices.name(phase), times);
            }
        }
        out.println();
        table.print(out);
    }

    private void findings(String label, List<String> findings, String allWell) {
        line(label, findings.isEmpty() ? allWell : "FAILED: " + count(findings.size(), "finding"));
        findings.stream().limit(MAX_FINDINGS).forEach(finding -> line("", finding));
        if (findings.size() > MAX_FINDINGS) {
            line("", "and " + (findings.size() - MAX_FINDINGS) + " more, which --json lists");
        }
    }

    private void line(String label, String text) {
        out.println(Phrases.line(label, text));
    }

    private static String unlessZero(long count, String word) {
        return count == 0 ? "" : ", " + count + " " + word;
    }
}
