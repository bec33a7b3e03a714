package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.page.HtmlPage;
import dev.fiberlab.orchestrator.internal.formats.page.PageTopology;
import dev.fiberlab.orchestrator.internal.formats.plan.PlanDocument;
import dev.fiberlab.orchestrator.internal.formats.plan.StoredPlan;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.driver.PlanIds;
import dev.fiberlab.path.internal.planning.driver.PlanResult;
import dev.fiberlab.path.internal.planning.heuristic.ProblemAnalysis;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.verify.PlanCheck;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
        folder.writeCsv(
                DEMANDS,
                List.of("id", "source", "target", "rate", "protection", "status", "route", "backup", "cause", "reason"),
                IntStream.range(0, plan.problem().demands().size()).mapToObj(index -> demandRow(result, index)));
        long[] units = new long[plan.lightpaths().size()];
        plan.routings()
                .forEach((index, routing) -> routing.working()
                        .forEach(lightpath -> units[lightpath] +=
                                plan.problem().demands().get(index).rate()));
        folder.writeCsv(
                LIGHTPATHS,
                List.of("id", "route", "wavelengths", "working_units"),
                IntStream.range(0, units.length)
                        .mapToObj(index -> Arrays.<@Nullable Object>asList(
                                PlanIds.lightpath(index),
                                route(plan, List.of(index)),
                                plan.lightpaths().get(index).hops().stream()
                                        .map(hop -> Integer.toString(hop.wavelength()))
                                        .collect(Collectors.joining(" ")),
                                units[index])));
        folder.writeCsv(
                CUTS,
                List.of("fault", "affected", "fullest_lightpath_units"),
                result.verdict().replays().stream()
                        .map(replay -> Arrays.<@Nullable Object>asList(
                                replay.failure(), replay.hit(), replay.fullestUnits())));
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

    private static List<@Nullable Object> demandRow(PlanResult result, int index) {
        Plan plan = result.plan();
        ServiceSpec demand = plan.problem().demands().get(index);
        List<Node> nodes = plan.problem().topology().nodes();
        Plan.Routing routing = plan.routings().get(index);
        ProblemAnalysis.Obstacle obstacle = result.obstacles().get(index);
        return Arrays.<@Nullable Object>asList(
                PlanIds.demand(index),
                nodes.get(demand.source()).id(),
                nodes.get(demand.target()).id(),
                demand.rate(),
                Choices.name(demand.scheme()),
                routing == null ? "blocked" : "up",
                routing == null ? null : route(plan, routing.working()),
                routing == null ? null : route(plan, routing.backup()),
                obstacle == null ? null : obstacle.cause(),
                obstacle == null ? null : obstacle.reason());
    }

    private static String route(Plan plan, List<Integer> chain) {
        return new DisplayNames(plan.problem().topology())
                .route(new Route(chain.stream()
                        .map(index -> new RouteSegment("", plan.lightpaths().get(index)))
                        .toList()));
    }
}
