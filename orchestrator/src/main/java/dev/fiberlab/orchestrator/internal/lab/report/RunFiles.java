package dev.fiberlab.orchestrator.internal.lab.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.page.HtmlPage;
import dev.fiberlab.orchestrator.internal.formats.page.PageTopology;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.audit.StateDocument;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.lab.replay.Distribution;
import dev.fiberlab.orchestrator.internal.lab.replay.ReplayData;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import dev.fiberlab.orchestrator.internal.lab.run.VirtualBaseline;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The files that {@code run --out} writes once the run is over. */
public final class RunFiles {
    private static final String STATE = "state.json";

    public static final List<String> NAMES = List.of(
            OutputFolder.REPORT,
            STATE,
            RunTables.CONNECTIONS,
            RunTables.RECOVERIES,
            RunTables.CUTS,
            RunTables.GROUPS,
            EventLog.FILE,
            HtmlPage.FILE);

    private RunFiles() {}

    /** {@code again} gives the scenario to run in virtual time, for comparison, and is called once all else has been written. */
    public static void write(
            OutputFolder folder,
            RunResult result,
            ObjectNode report,
            List<ReplayData> scenes,
            Supplier<Scenario> again) {
        ObjectNode state = state(result.end(), result.tracker());
        folder.writeJson(OutputFolder.REPORT, report);
        folder.writeJson(STATE, state);
        new RunTables(result).write(folder);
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
}
