package dev.fiberlab.orchestrator.internal.lab.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.model.GroupOrder;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.page.HtmlPage;
import dev.fiberlab.orchestrator.internal.formats.page.PageTopology;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.audit.StateDocument;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.lab.replay.Distribution;
import dev.fiberlab.orchestrator.internal.lab.replay.ReplayData;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import dev.fiberlab.orchestrator.internal.lab.run.VirtualBaseline;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that {@code run --out} writes once the run is over. */
public final class RunFiles {
    private static final String STATE = "state.json";
    private static final String CONNECTIONS = "connections.csv";
    private static final String RECOVERIES = "recoveries.csv";
    private static final String CUTS = "cuts.csv";
    private static final String GROUPS = "groups.csv";
    public static final List<String> NAMES =
            List.of(OutputFolder.REPORT, STATE, CONNECTIONS, RECOVERIES, CUTS, GROUPS, EventLog.FILE, HtmlPage.FILE);

    private RunFiles() {}

    /** {@code again} gives the scenario to run for the floor, and is called once all else has been written. */
    public static void write(
            OutputFolder folder,
            RunResult result,
            ObjectNode report,
            List<ReplayData> scenes,
            Supplier<Scenario> again) {
        ObjectNode state = state(result.end(), result.tracker());
        folder.writeJson(OutputFolder.REPORT, report);
        folder.writeJson(STATE, state);
        writeTables(folder, result);
        folder.writePage(
                "run",
                Map.of(
                        "network", PageTopology.of(result.topology()),
                        "report", report.deepCopy().without("scenario"),
                        "state", state,
                        "scenes", scenes,
                        "latencies", Distribution.all(result.tracker(), result.recovery()),
                        "floor", VirtualBaseline.under(result, again)));
    }

    private static ObjectNode state(NetworkSnapshot network, Tracker tracker) {
        return StateDocument.of(
                network,
                tracker.connectionsAndLegs().stream()
                        .filter(connection -> connection.status() == ConnectionStatus.BLOCKED)
                        .map(ConnectionHistory::order)
                        .toList());
    }

    private static void writeTables(OutputFolder folder, RunResult result) {
        var naming = new DisplayNames(result.topology());
        Collection<ConnectionHistory> connections = result.tracker().connectionsAndLegs();

        folder.writeCsv(
                CONNECTIONS,
                List.of(
                        "id",
                        "source",
                        "target",
                        "rate",
                        "protection",
                        "status",
                        "requested_at_ms",
                        "setup_ms",
                        "teardown_ms",
                        "crankbacks",
                        "route",
                        "cause",
                        "reason"),
                connections.stream().map(connection -> row(connection, naming)));
        folder.writeCsv(
                CUTS,
                List.of("fault", "affected", "restored", "lost", "slowest_ms"),
                result.cuts().stream().map(RunFiles::row));
        List<String> header = new ArrayList<>(List.of(
                "connection", "source", "target", "rate", "fault", "cut_at_ms", "outcome", "switched", "outage_ms"));
        Stream.of(Phase.values()).forEach(phase -> header.add(Choices.name(phase) + "_ms"));
        header.addAll(List.of("route_before", "route_after", "cause", "reason"));
        folder.writeCsv(RECOVERIES, header, result.recovery().outages().stream().map(outage -> row(outage, naming)));
        folder.writeCsv(
                GROUPS,
                List.of(
                        "id",
                        "members",
                        "rate",
                        "architecture",
                        "status",
                        "hub",
                        "legs",
                        "setup_ms",
                        "cause",
                        "reason"),
                result.tracker().groups().stream().map(group -> row(group, naming)));
    }

    private static List<@Nullable Object> row(GroupHistory group, DisplayNames naming) {
        GroupOrder order = group.order();
        List<@Nullable Object> row = new ArrayList<>();
        Collections.addAll(
                row,
                order.id(),
                String.join("|", order.members().stream().map(naming::node).toList()),
                order.rate(),
                order.architecture(),
                Choices.name(group.status()),
                order.hub() != null ? naming.node(order.hub()) : null,
                order.legs(),
                Milliseconds.ofNullable(group.setupNanos()));
        return end(row, group.refusal());
    }

    private static List<@Nullable Object> row(ConnectionHistory connection, DisplayNames naming) {
        List<@Nullable Object> row = begin(connection.order(), naming);
        Collections.addAll(
                row,
                DisplayNames.word(connection.order().scheme()),
                Choices.name(connection.status()),
                Milliseconds.of(connection.requestedAtNanos()),
                Milliseconds.ofNullable(connection.setupNanos()),
                Milliseconds.ofNullable(connection.teardownNanos()),
                connection.crankbacks(),
                naming.route(connection.route()));
        return end(row, connection.refusal());
    }

    private static List<@Nullable Object> row(Outage outage, DisplayNames naming) {
        List<@Nullable Object> row = begin(outage.order(), naming);
        Cut cut = outage.cut();
        boolean cameBack = outage.cameBack();
        Collections.addAll(
                row,
                cut == null ? null : cut.name(),
                Milliseconds.of(outage.startNanos()),
                DisplayNames.word(outage.outcome()),
                outage.switched(),
                cameBack ? Milliseconds.of(outage.durationNanos()) : null);
        Stream.of(Phase.values()).forEach(phase -> row.add(cameBack ? Milliseconds.of(outage.nanos(phase)) : null));
        Collections.addAll(row, naming.route(outage.routeBefore()), naming.route(outage.routeAfter()));
        return end(row, outage.refusal());
    }

    private static List<@Nullable Object> row(Cut cut) {
        var recovery = new Recovery(cut.outages());
        List<@Nullable Object> row = new ArrayList<>(List.of(
                cut.name(),
                recovery.affected(),
                recovery.restored().size(),
                recovery.lost().size()));
        row.add(
                recovery.restored().isEmpty()
                        ? null
                        : Milliseconds.of(recovery.times().percentile(100)));
        return row;
    }

    private static List<@Nullable Object> begin(ConnectionOrder order, DisplayNames naming) {
        return new ArrayList<>(
                List.of(order.id(), naming.node(order.source()), naming.node(order.target()), order.rate()));
    }

    private static List<@Nullable Object> end(List<@Nullable Object> row, @Nullable Refusal refusal) {
        Collections.addAll(row, refusal == null ? null : refusal.cause(), refusal == null ? null : refusal.reason());
        return row;
    }
}
