package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.measurement.Cut;
import dev.fiberlab.orchestrator.internal.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.measurement.Samples;
import dev.fiberlab.orchestrator.internal.report.ByProtection;
import dev.fiberlab.orchestrator.internal.report.Milliseconds;
import dev.fiberlab.orchestrator.internal.run.RunResult;
import java.io.PrintWriter;
import java.util.List;

/** The tables of a run's story that compare faults, and protection schemes. */
final class RecoveryTables {
    private RecoveryTables() {}

    static void eachFault(PrintWriter out, List<Cut> cuts) {
        TextTable table = new TextTable().left("Cut").right("Affected", "Restored", "Lost", "Slowest (ms)");
        for (Cut cut : cuts) {
            var recovery = new Recovery(cut.outages());
            table.row(
                    cut.name(),
                    recovery.affected(),
                    recovery.restored().size(),
                    recovery.lost().size(),
                    percentile(recovery.times(), 100));
        }
        out.println();
        table.print(out);
    }

    /** Only if some connection has more than restoration. */
    static void byProtection(PrintWriter out, RunResult result) {
        if (result.tracker().connections().stream()
                .noneMatch(connection -> RunResult.wantsBackup(connection.order()))) {
            return;
        }
        TextTable table = new TextTable()
                .left("Protection")
                .right("Set up", "Working", "Backup", "Hit", "Lost", "Dark p50 (ms)", "Max");
        for (ByProtection scheme : ByProtection.of(result)) {
            Recovery recovery = scheme.recovery();
            if (!scheme.connections().isEmpty()) {
                table.row(
                        scheme.name(),
                        scheme.established(),
                        scheme.capacity().working(),
                        scheme.capacity().backup(),
                        recovery.affected(),
                        recovery.lost().size(),
                        percentile(recovery.times(), 50),
                        percentile(recovery.times(), 100));
            }
        }
        out.println();
        table.print(out);
        out.println("Working and backup capacity are traffic units times fibers, before the first cut.");
    }

    private static String percentile(Samples samples, int percent) {
        return samples.count() == 0 ? "-" : Milliseconds.brief(samples.percentile(percent));
    }
}
