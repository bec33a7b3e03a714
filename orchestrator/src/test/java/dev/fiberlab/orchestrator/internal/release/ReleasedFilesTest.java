package dev.fiberlab.orchestrator.internal.release;

import static dev.fiberlab.orchestrator.internal.release.JsonCompatibility.brokenKeys;
import static dev.fiberlab.orchestrator.internal.release.JsonCompatibility.changedValues;
import static dev.fiberlab.orchestrator.internal.release.Release.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every file that a release stored opens whole, and what is written now can be read by that release's readers. */
class ReleasedFilesTest {
    /** The keys of a report that repeat its input. */
    private static final List<String> INPUT =
            List.of("version", "command", "seed", "topology", "settings", "scenario", "problem");

    /** Wording, speed, and the choice among equally good answers. */
    private static final String[] NOT_PROMISED = {
        "reason", "to", "found_by", "busiest_node", "messages", "setups_per_second", "elapsed_ms"
    };

    @TempDir
    Path out;

    static List<Path> reports() {
        return Release.ofAll("{run,simulate,plan}*");
    }

    @ParameterizedTest
    @MethodSource("reports")
    void aReportRunsAgainAndGivesEveryFileKeyAndColumn(Path released) throws IOException {
        JsonNode report = withoutOriginOfDemands(json(released.resolve("report.json")));
        JsonNode again = Outcome.of(
                        report.get("command").asText() + " --json --out", out, released.resolve("report.json"))
                .json();

        assertThat(changedValues(only(INPUT, report), again)).isEmpty();
        if (report.get("topology").asText().equals("triangle")) {
            // Each count has only one right value there, so an equal value shows an equal meaning.
            assertThat(changedValues(report, again, NOT_PROMISED)).isEmpty();
        }
        for (int i = 0; i < report.path("results").size(); i++) {
            assertSamePoint(report.get("results").get(i), again.get("results").get(i));
        }
        assertThat(out.resolve("report.html")).isNotEmptyFile();
        assertThat(brokenKeys(report, json(out.resolve("report.json")))).isEmpty();
        for (Path file : Release.list(released, "*")) {
            if (!file.endsWith("report.json")) {
                assertSameFormat(file, out.resolve(file.getFileName()));
            }
        }
    }

    /** A plan that runs again takes its demands from the report, and does not draw or read them as the first did. */
    private static JsonNode withoutOriginOfDemands(JsonNode report) {
        if (report.at("/problem/origin").isObject()) {
            report.withObject("/problem").remove("origin");
            report.withObject("/settings").remove(List.of("requests", "rates"));
        }
        return report;
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void aPlanTellsHowItsDemandsWereDrawn(Release release) throws IOException {
        JsonNode plan = Outcome.of(
                        "plan --json --algorithm hstg --requests 14 --rates 4,8 --topology",
                        release.file("network.yaml"))
                .json();

        assertThat(changedValues(only(INPUT, json(release.file("plan-restore/report.json"))), plan, "description"))
                .isEmpty();
    }

    private static void assertSamePoint(JsonNode released, JsonNode now) {
        assertThat(changedValues(only(List.of("load", "algorithm", "policy", "requests"), released), now))
                .isEmpty();
        assertThat(now.get("request_blocking").asDouble())
                .isCloseTo(now.get("blocked").asDouble() / now.get("requests").asInt(), within(1e-9))
                .isCloseTo(released.get("request_blocking").asDouble(), within(0.15));
    }

    private static void assertSameFormat(Path released, Path now) throws IOException {
        String name = released.getFileName().toString();
        if (name.endsWith(".csv")) {
            assertThat(columns(now)).as(name).containsSubsequence(columns(released));
        } else if (name.endsWith(".jsonl")) {
            assertThat(brokenKeys(eventsByKind(released), eventsByKind(now)))
                    .as(name)
                    .isEmpty();
        } else {
            assertThat(brokenKeys(json(released), json(now))).as(name).isEmpty();
        }
    }

    private static List<String> columns(Path table) throws IOException {
        return List.of(Files.readAllLines(table).get(0).split(",", -1));
    }

    private static JsonNode eventsByKind(Path log) throws IOException {
        ObjectNode kinds = Outputs.JSON.createObjectNode();
        Release.jsonLines(log)
                .forEach(event ->
                        kinds.withArrayProperty(event.get("event").asText()).add(event));
        return kinds;
    }

    static List<Path> plans() {
        return Release.ofAll("plan-*").stream()
                .filter(plan -> !plan.getFileName().toString().startsWith("plan-groups"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aPlanIsSetUpAsItWasStored(Path plan) throws IOException {
        JsonNode run = Outcome.of("run --runtime virtual --json --out", out, Path.of("--plan"), plan)
                .json();

        assertThat(run.at("/connections/up"))
                .isEqualTo(json(plan.resolve("report.json")).get("carried"));
        assertThat(routes(json(out.resolve("state.json"))))
                .containsExactlyInAnyOrderElementsOf(routes(json(plan.resolve("state.json"))));
    }

    /** Each carried connection with its routes. Their hops stand for the lightpaths, which a lab names anew. */
    private static List<String> routes(JsonNode state) {
        Map<String, String> hops = new HashMap<>();
        for (JsonNode lightpath : state.get("lightpaths")) {
            hops.put(lightpath.get("id").asText(), lightpath.get("hops") + " " + lightpath.path("backup"));
        }
        Function<JsonNode, List<String>> route =
                ids -> ids.valueStream().map(id -> hops.get(id.asText())).toList();
        return state.get("connections")
                .valueStream()
                .filter(connection -> !connection.get("working").isEmpty())
                .map(connection -> Stream.of("id", "source", "target", "rate", "protection", "recovery_level")
                                .map(connection::get)
                                .toList()
                        + " on " + route.apply(connection.get("working"))
                        + " or " + route.apply(connection.path("backup")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void aScenarioIsReadWholeAndMeetsItsExpectations(Release release) throws IOException {
        JsonNode run = Outcome.of("run --json", release.file("scenario.yaml")).json();

        JsonNode released = json(release.file("run/report.json"));
        assertThat(changedValues(only(List.of("scenario", "expectations"), released), run))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void theReportAndTheScenarioOfALabThatWasUpRunAgain(Release release) throws IOException {
        Path report = release.file("session/report.json");
        Path scenario = release.file("lab/scenario.json");
        Map<Path, JsonNode> stored = Map.of(report, json(report).get("scenario"), scenario, json(scenario));

        stored.forEach((file, released) -> {
            JsonNode run = Outcome.of("run --json --runtime virtual", file).json();
            assertThat(changedValues(released, run.get("scenario"), "runtime"))
                    .as("%s", file)
                    .isEmpty();
        });
    }

    static List<Path> networks() {
        return Release.ofAll("network.*");
    }

    @ParameterizedTest
    @MethodSource("networks")
    void aNetworkIsReadWholeWithNoGuess(Path network) throws IOException {
        Outcome converted = Outcome.of("topology convert --json", network);

        assertThat(changedValues(json(network.resolveSibling("network.json")), converted.json()))
                .isEmpty();
        assertThat(converted.err()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void aNetworkIsShownAsBefore(Release release) throws IOException {
        JsonNode mesh =
                Outcome.of("topology show --json", release.file("network.yaml")).json();
        JsonNode triangle = Outcome.of("topology show --json", release.file("triangle.yaml"))
                .json();

        assertThat(changedValues(json(release.file("topology-show.json")), mesh))
                .isEmpty();
        assertThat(changedValues(json(release.file("triangle-show.json")), triangle))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void exportsKeepTheirAttributes(Release release) throws IOException {
        Path network = release.file("network.yaml");
        JsonNode nodeLink =
                Outcome.of("topology convert --to node-link", network).json();
        String graphml = Outcome.of("topology convert --to graphml", network).out();

        assertThat(changedValues(json(release.file("network.node-link")), nodeLink))
                .isEmpty();
        assertThat(graphml)
                .contains(Pattern.compile("<key [^>]+>|<data .+?</data>")
                        .matcher(Files.readString(release.file("network.graphml")))
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    private static JsonNode only(List<String> keys, JsonNode object) {
        return object.<ObjectNode>deepCopy().retain(keys);
    }
}
