package dev.fiberlab.orchestrator.internal.lab.report;

import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.output.CsvColumns;
import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The CSV tables of {@code run --out}. */
final class RunTables {
    static final String CONNECTIONS = "connections.csv";
    static final String RECOVERIES = "recoveries.csv";
    static final String CUTS = "cuts.csv";
    static final String GROUPS = "groups.csv";

    private static final CsvColumns<Refusal> REFUSAL =
            new CsvColumns<Refusal>().add("cause", Refusal::cause).add("reason", Refusal::reason);

    private final RunResult result;
    private final DisplayNames names;

    RunTables(RunResult result) {
        this.result = result;
        names = new DisplayNames(result.topology());
    }

    void write(OutputFolder folder) {
        folder.writeCsv(CONNECTIONS, connections(), result.tracker().connectionsAndLegs().stream());
        folder.writeCsv(CUTS, cuts(), result.cuts().stream());
        folder.writeCsv(RECOVERIES, recoveries(), result.recovery().outages().stream());
        folder.writeCsv(GROUPS, groups(), result.tracker().groups().stream());
    }

    private <T> CsvColumns<T> startingWithOrder(String idHeading, Function<T, ConnectionOrder> order) {
        return new CsvColumns<T>()
                .add(idHeading, row -> order.apply(row).id())
                .add("source", row -> names.node(order.apply(row).source()))
                .add("target", row -> names.node(order.apply(row).target()))
                .add("rate", row -> order.apply(row).rate());
    }

    private CsvColumns<ConnectionHistory> connections() {
        return startingWithOrder("id", ConnectionHistory::order)
                .add("protection", row -> Choices.name(row.order().scheme()))
                .add("status", row -> Choices.name(row.status()))
                .add("requested_at_ms", row -> Milliseconds.of(row.requestedAtNanos()))
                .add("setup_ms", row -> Milliseconds.ofNullable(row.setupNanos()))
                .add("teardown_ms", row -> Milliseconds.ofNullable(row.teardownNanos()))
                .add("crankbacks", ConnectionHistory::crankbacks)
                .add("route", row -> names.route(row.route()))
                .addAll(row -> Optional.ofNullable(row.refusal()), REFUSAL);
    }

    private static CsvColumns<Cut> cuts() {
        var recovery = new CsvColumns<Recovery>()
                .add("affected", Recovery::affected)
                .add("restored", row -> row.restored().size())
                .add("lost", row -> row.lost().size())
                .add(
                        "slowest_ms",
                        row -> row.restored().isEmpty()
                                ? null
                                : Milliseconds.of(row.times().percentile(100)));
        return new CsvColumns<Cut>()
                .add("fault", Cut::name)
                .addAll(cut -> Optional.of(new Recovery(cut.outages())), recovery);
    }

    private CsvColumns<Outage> recoveries() {
        var times = new CsvColumns<Outage>().add("outage_ms", row -> Milliseconds.of(row.durationNanos()));
        for (Phase phase : Phase.values()) {
            times.add(Choices.name(phase) + "_ms", row -> Milliseconds.of(row.nanos(phase)));
        }
        return startingWithOrder("connection", Outage::order)
                .add("fault", row -> row.cut() == null ? null : row.cut().name())
                .add("cut_at_ms", row -> Milliseconds.of(row.startNanos()))
                .add("outcome", row -> DisplayNames.word(row.outcome()))
                .add("switched", Outage::switched)
                .addAll(row -> Optional.of(row).filter(Outage::cameBack), times)
                .add("route_before", row -> names.route(row.routeBefore()))
                .add("route_after", row -> names.route(row.routeAfter()))
                .addAll(row -> Optional.ofNullable(row.refusal()), REFUSAL);
    }

    private CsvColumns<GroupHistory> groups() {
        return new CsvColumns<GroupHistory>()
                .add("id", row -> row.order().id())
                .add(
                        "members",
                        row -> row.order().members().stream().map(names::node).collect(Collectors.joining("|")))
                .add("rate", row -> row.order().rate())
                .add("architecture", row -> row.order().architecture())
                .add("status", row -> Choices.name(row.status()))
                .add(
                        "hub",
                        row -> Optional.ofNullable(row.order().hub())
                                .map(names::node)
                                .orElse(null))
                .add("legs", row -> row.order().legs())
                .add("setup_ms", row -> Milliseconds.ofNullable(row.setupNanos()))
                .addAll(row -> Optional.ofNullable(row.refusal()), REFUSAL);
    }
}
