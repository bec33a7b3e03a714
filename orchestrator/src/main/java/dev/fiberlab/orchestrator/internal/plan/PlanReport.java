package dev.fiberlab.orchestrator.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.exact.Proof;
import dev.fiberlab.orchestrator.internal.input.Choices;
import dev.fiberlab.orchestrator.internal.page.Atlas;
import dev.fiberlab.orchestrator.internal.page.Page;
import dev.fiberlab.orchestrator.internal.plancheck.PlanCheck;
import dev.fiberlab.orchestrator.internal.report.Milliseconds;
import dev.fiberlab.orchestrator.internal.report.Naming;
import dev.fiberlab.orchestrator.internal.report.OutputFolder;
import dev.fiberlab.path.internal.network.Node;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.path.internal.plan.Plan;
import dev.fiberlab.path.internal.plan.Requirement;
import dev.fiberlab.path.internal.planning.Terrain;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan's {@code report.json}, and the other files of {@code --out}. */
public final class PlanReport {
    private static final int VERSION = 1;
    static final String REPORT = "report.json";
    private static final String DEMANDS = "demands.csv";
    private static final String LIGHTPATHS = "lightpaths.csv";
    private static final String CUTS = "cuts.csv";
    public static final List<String> FILES = List.of(REPORT, StoredPlan.FILE, DEMANDS, LIGHTPATHS, CUTS, Page.FILE);

    private PlanReport() {}

    public static ObjectNode of(PlanResult result) {
        PlanTask task = result.task();
        Plan plan = result.plan();
        ObjectNode report = begin(task.effort(), task.problem().topology());
        report.set(
                "settings",
                task.document()
                        .path("settings")
                        .<ObjectNode>deepCopy()
                        .setAll(task.document()
                                .path("origin")
                                .<ObjectNode>deepCopy()
                                .<ObjectNode>without("description")));
        report.put("algorithm", task.algorithm())
                .put("objective", Choices.name(task.objective()))
                .put("found_by", result.foundBy().isEmpty() ? null : result.foundBy())
                .put("offered", task.problem().demands().size())
                .put("carried", plan.routings().size())
                .put("offered_units", task.problem().offeredUnits())
                .put("throughput", plan.throughput())
                .put("lightpaths", plan.lightpaths().size())
                .put("light_trees", 0)
                .put("transceivers", 2 * plan.lightpaths().size())
                .put("wavelengths_needed", plan.wavelengthsNeeded())
                .put("wavelengths_spanned", plan.wavelengthsSpanned())
                .put("channels", plan.channels().count());
        putProof(report, result.proof());
        report.put("elapsed_ms", Milliseconds.of(result.elapsedNanos()))
                .put("cut_short", result.cutShort())
                .put("interrupted", result.interrupted());
        ObjectNode heuristics = report.putObject("heuristics");
        result.heuristics()
                .forEach((heuristic, score) -> heuristics
                        .putObject(heuristic.id())
                        .put("throughput", score.throughput())
                        .put("wavelengths_needed", score.wavelengths())
                        .put("lightpaths", score.lightpaths()));
        ArrayNode blocked = report.putArray("blocked");
        result.obstacles()
                .forEach((index, obstacle) -> PlanDocument.describe(
                                blocked.addObject().put("id", PlanDocument.demandId(index)),
                                task.problem().demands().get(index),
                                task.problem().topology())
                        .put("cause", obstacle.cause())
                        .put("reason", obstacle.reason()));
        ObjectNode check = report.putObject("check")
                .put("failures_replayed", result.verdict().replays().size())
                .put("violations", result.verdict().violations().size());
        result.verdict().violations().forEach(check.putArray("findings")::add);
        return report.set("problem", task.document());
    }

    static ObjectNode begin(Effort effort, Topology topology) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("command", "plan")
                .put("seed", effort.seed())
                .put("topology", topology.name());
    }

    static void putProof(ObjectNode report, @Nullable Proof proof) {
        report.put("optimal", proof != null && proof.optimal())
                .put("bound", proof == null ? null : Long.valueOf(proof.bound()));
        if (proof != null && !proof.restriction().isEmpty()) {
            report.putObject("restricted")
                    .put("to", proof.restriction())
                    .put("optimal", proof.optimalIfRestricted())
                    .put("bound", proof.restrictedBound());
        }
    }

    /** The files that plans for demands and for groups have in common. */
    static void writeDesign(
            OutputFolder folder, Topology topology, ObjectNode report, JsonNode state, List<PlanCheck.Replay> replays) {
        folder.writeJson(REPORT, report);
        folder.writeJson(StoredPlan.FILE, state);
        folder.writePage(
                "plan",
                Map.of(
                        "network",
                        Atlas.of(topology),
                        "report",
                        report.deepCopy().without("problem"),
                        "state",
                        state,
                        "replays",
                        replays));
    }

    public static void write(OutputFolder folder, PlanResult result, ObjectNode report) {
        Plan plan = result.plan();
        writeDesign(
                folder,
                plan.problem().topology(),
                report,
                PlanDocument.of(plan, PlanDocument::lightpathId, PlanDocument::demandId),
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
                                PlanDocument.lightpathId(index),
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

    private static List<@Nullable Object> demandRow(PlanResult result, int index) {
        Plan plan = result.plan();
        Requirement demand = plan.problem().demands().get(index);
        List<Node> nodes = plan.problem().topology().nodes();
        Plan.Routing routing = plan.routings().get(index);
        Terrain.Obstacle obstacle = result.obstacles().get(index);
        return Arrays.<@Nullable Object>asList(
                PlanDocument.demandId(index),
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
        return new Naming(plan.problem().topology())
                .route(chain.stream()
                        .map(index -> LivePlan.segment(
                                "", plan.lightpaths().get(index), plan.problem().topology()))
                        .toList());
    }
}
