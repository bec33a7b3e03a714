package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.output.CsvColumns;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.page.HtmlPage;
import dev.fiberlab.orchestrator.internal.formats.page.PageTopology;
import dev.fiberlab.orchestrator.internal.formats.plan.PlanDocument;
import dev.fiberlab.orchestrator.internal.formats.plan.StoredPlan;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.driver.PlanIds;
import dev.fiberlab.path.internal.planning.driver.PlanResult;
import dev.fiberlab.path.internal.planning.heuristic.ProblemAnalysis;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.verify.PlanCheck;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What {@code --out} gets from a plan for demands. */
public final class PlanFiles {
    private static final String DEMANDS = "demands.csv";
    private static final String LIGHTPATHS = "lightpaths.csv";
    private static final String CUTS = "cuts.csv";
    public static final List<String> NAMES =
            List.of(OutputFolder.REPORT, StoredPlan.FILE, DEMANDS, LIGHTPATHS, CUTS, HtmlPage.FILE);

    private PlanFiles() {}

    public static void write(OutputFolder folder, PlanResult result, ObjectNode report) {
        Plan plan = result.plan();
        writeDesign(
                folder,
                plan.problem().topology(),
                report,
                PlanDocument.of(plan, PlanIds::lightpath, PlanIds::demand),
                result.verdict().replays());
        writeDemands(folder, result);
        writeLightpaths(folder, plan);
        folder.writeCsv(
                CUTS,
                new CsvColumns<PlanCheck.Replay>()
                        .add("fault", PlanCheck.Replay::failure)
                        .add("affected", PlanCheck.Replay::hit)
                        .add("fullest_lightpath_units", PlanCheck.Replay::fullestUnits),
                result.verdict().replays().stream());
    }

    /** The files that plans for demands and for groups have in common. */
    static void writeDesign(
            OutputFolder folder, Topology topology, ObjectNode report, JsonNode state, List<PlanCheck.Replay> replays) {
        folder.writeJson(OutputFolder.REPORT, report);
        folder.writeJson(StoredPlan.FILE, state);
        folder.writePage(
                "plan",
                Map.of(
                        "network",
                        PageTopology.of(topology),
                        "report",
                        report.deepCopy().without("problem"),
                        "state",
                        state,
                        "replays",
                        replays));
    }

    private static void writeDemands(OutputFolder folder, PlanResult result) {
        Plan plan = result.plan();
        List<ServiceSpec> demands = plan.problem().demands();
        var names = new DisplayNames(plan.problem().topology());
        var routes = new CsvColumns<Plan.Routing>()
                .add("route", routing -> route(plan, routing.working()))
                .add("backup", routing -> route(plan, routing.backup()));
        var why = new CsvColumns<ProblemAnalysis.Obstacle>()
                .add("cause", ProblemAnalysis.Obstacle::cause)
                .add("reason", ProblemAnalysis.Obstacle::reason);
        var columns = new CsvColumns<Integer>()
                .add("id", PlanIds::demand)
                .add("source", index -> names.node(demands.get(index).source()))
                .add("target", index -> names.node(demands.get(index).target()))
                .add("rate", index -> demands.get(index).rate())
                .add("protection", index -> Choices.name(demands.get(index).scheme()))
                .add("status", index -> plan.routings().containsKey(index) ? "up" : "blocked")
                .addAll(index -> Optional.ofNullable(plan.routings().get(index)), routes)
                .addAll(index -> Optional.ofNullable(result.obstacles().get(index)), why);
        folder.writeCsv(DEMANDS, columns, IntStream.range(0, demands.size()).boxed());
    }

    private static void writeLightpaths(OutputFolder folder, Plan plan) {
        long[] units = new long[plan.lightpaths().size()];
        plan.routings()
                .forEach((index, routing) -> routing.working()
                        .forEach(lightpath -> units[lightpath] +=
                                plan.problem().demands().get(index).rate()));
        var columns = new CsvColumns<Integer>()
                .add("id", PlanIds::lightpath)
                .add("route", index -> route(plan, List.of(index)))
                .add(
                        "wavelengths",
                        index -> wavelengths(plan.lightpaths().get(index).hops()))
                .add("working_units", index -> units[index]);
        folder.writeCsv(LIGHTPATHS, columns, IntStream.range(0, units.length).boxed());
    }

    static String wavelengths(List<Hop> hops) {
        return hops.stream().map(hop -> Integer.toString(hop.wavelength())).collect(Collectors.joining(" "));
    }

    private static String route(Plan plan, List<Integer> chain) {
        return new DisplayNames(plan.problem().topology())
                .route(new Route(chain.stream()
                        .map(index -> new RouteSegment("", plan.lightpaths().get(index)))
                        .toList()));
    }
}
