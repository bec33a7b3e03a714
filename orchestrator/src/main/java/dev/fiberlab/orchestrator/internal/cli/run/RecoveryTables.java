package dev.fiberlab.orchestrator.internal.cli.run;

import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.cli.terminal.TextTable;
import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.measurement.Samples;
import dev.fiberlab.orchestrator.internal.lab.report.ByProtection;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Route;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The tables of a run's summary that show how it recovered: by fault, by protection scheme and by connection. */
final class RecoveryTables {
    private static final int MAX_VICTIMS = 6;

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
        if (result.tracker().connections().stream().noneMatch(ConnectionHistory::wantsBackup)) {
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

    /** The lost come first, and then the slowest. */
    static void victims(PrintWriter out, List<Outage> outages, DisplayNames names) {
        if (outages.isEmpty()) {
            return;
        }
        TextTable table = new TextTable()
                .left("Hit", "From", "To")
                .right("Rate", "Dark (ms)")
                .left("Now");
        outages.stream()
                .sorted(Comparator.comparingLong(
                                (Outage outage) -> outage.cameBack() ? outage.durationNanos() : Long.MAX_VALUE)
                        .reversed())
                .limit(MAX_VICTIMS)
                .forEach(outage -> table.row(
                        outage.order().id(),
                        names.node(outage.order().source()),
                        names.node(outage.order().target()),
                        outage.order().rate(),
                        outage.cameBack() ? Milliseconds.brief(outage.durationNanos()) : "-",
                        outcome(outage, names)));
        out.println();
        table.print(out);
        Phrases.printRest(out, outages.size() - MAX_VICTIMS, "recoveries.csv");
    }

    private static String outcome(Outage outage, DisplayNames names) {
        Route route = outage.routeAfter();
        if (route.isEmpty()) {
            return Choices.name(outage.outcome());
        }
        List<Hop> hops = route.hops().stream().toList();
        String via = hops.stream().skip(1).map(hop -> names.node(hop.from())).collect(Collectors.joining(", "));
        return hops.size() == 1 ? "direct" : via.length() <= 48 ? "via " + via : "over " + hops.size() + " links";
    }

    private static String percentile(Samples samples, int percent) {
        return samples.count() == 0 ? "-" : Milliseconds.brief(samples.percentile(percent));
    }
}
