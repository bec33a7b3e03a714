package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.RawDemand;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Position;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeLinkTest {
    private static final String NETWORK = """
            {"directed": false, "multigraph": false,
             "graph": {"name": "trio", "demands": {"2": {"0": 2.5}}},
             "nodes": [{"id": 0, "name": "NO", "pos": [0, 0]},
                       {"id": 1, "name": "007", "Longitude": 3, "Latitude": 0},
                       {"id": 2, "x": 3, "y": 4}],
             "edges": [{"source": 0, "target": 1, "km": 400.1, "load": {"up": 1}},
                       {"source": 1, "target": 2, "km": 500}]}
            """;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void readsNamesPlacesLengthsAndDemandsWithNoGuess() {
        LoadedTopology loaded = read(NETWORK);
        assertThat(loaded.topology().name()).isEqualTo("trio");
        assertThat(loaded.topology().nodes())
                .extracting(Node::position)
                .containsExactly(new Position(0, 0), new Position(3, 0), new Position(3, 4));
        assertThat(links(NETWORK)).isEqualTo("NO-007 400.1, 007-2 500");
        assertThat(loaded.demands()).containsExactly(new RawDemand(2, 0, 2.5));
        assertThat(read(NETWORK.replace("edges", "links").replaceAll("\\s", "")))
                .isEqualTo(loaded);
        assertThat(read(NETWORK.replace(" ", "\t").replace("\n", "\r\n"))).isEqualTo(loaded);
        assertThat(read(NETWORK.replace("\"target\": 1", "\"target\": 1.0"))).isEqualTo(loaded);
        assertThat(read(NETWORK.replace("2.5", "2.5, \"1\": NaN, \"2\": null"))).isEqualTo(loaded);
        assertThat(warnings).isEmpty();
    }

    @Test
    void ourOwnFormatAsJsonIsNotTakenForIt() {
        Topology own = Topologies.read(
                        new TextFile("n", "{nodes: [source, graph], links: [{a: source, b: graph, km: 1, fibers: 3}]}"),
                        TopologyOverrides.NONE,
                        warnings::add)
                .topology();
        String json = TopologyJson.of(own).toString();
        assertThat(read(json).topology()).isEqualTo(own);
        assertThat(read(json.replace("\"version\":1,", "")).topology()).isEqualTo(own);
        assertThatThrownBy(() -> read(json.replace("\"a\":", "\"source\":")))
                .hasMessageContaining("unknown key 'source'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "km"             | "dist"              | NO-007 400.1, 007-2 500     | length_unit mi    | NO-007 643.8985344, 007-2 804.672
            "km": (\\d+)     | "length": $1000     | NO-007 400.0001, 007-2 500  | length_unit m     | NO-007 400.0001, 007-2 500
            "km": (\\d+)     | "weight": $1        | NO-007 400.1, 007-2 500     | length_key none   | NO-007 333.585, 007-2 444.78
            "km": (\\d+)     | "reach_km": $1       | NO-007 333.585, 007-2 444.78 | length_key reach_km | NO-007 400.1, 007-2 500
            (?s)4}(.*)500    | 400}$1NaN           | NO-007 400.1, 007-2 400     | km_per_unit 2     | NO-007 400.1, 007-2 800
            (?s)4}(.*)500    | null}$1null         | NO-007 400.1, 007-2 100     | default_km 7      | NO-007 400.1, 007-2 7
            "007"            | "NO"                | NO.0-NO.1 400.1, NO.1-2 500 | node_names id     | 0-1 400.1, 1-2 500
            "target": 2      | "target": 0         | NO-007 450.05               | opposite_links keep | NO-007 400.1, 007-NO 500
            """)
    void eachGuessIsOneWarningThatItsOptionSettles(
            String regex, String edit, String guessed, String option, String settled) {
        String text = NETWORK.replaceAll(regex, edit);
        assertThat(links(text)).isEqualTo(guessed);
        assertThat(links(text, option)).isEqualTo(settled);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("--" + option.substring(0, option.indexOf(' ')).replace('_', '-'));
    }

    @Test
    void aDrawingSaysNothingOfTheUnit() {
        assertThat(links("""
                {"nodes": [{"id": "a", "x": 500, "y": 0}, {"id": "b", "x": 500.01, "y": 0}],
                "links": [{"source": "a", "target": "b", "length": 1250}]}
                """)).isEqualTo("a-b 1250");
    }

    @Test
    void aLinkWithinOnePlaceSaysNothingOfTheUnit() {
        assertThat(links("""
                {"nodes": [{"id": "a", "lon": 1, "lat": 0}, {"id": "b", "lon": 1, "lat": 0}, {"id": "c", "lon": 1.01, "lat": 0}],
                "links": [{"source": "a", "target": "b", "length": 900}, {"source": "b", "target": "c", "length": 2}]}
                """)).isEqualTo("a-b 900, b-c 2");
    }

    @Test
    void coordinatesShowThatShortLengthsAreMeters() {
        assertThat(links("""
                {"nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 0.01, "y": 0}],
                 "links": [{"source": "a", "target": "b", "length": 1250}]}
                """)).isEqualTo("a-b 1.25");
    }

    @Test
    void arcsPairUpByLengthAndTheRestStayOneWay() {
        assertThat(links("""
                {"directed": true, "nodes": [{"id": [0, 1]}, {}, {}], "links": [
                 {"source": [0, 1], "target": 1, "km": 5}, {"source": [0, 1], "target": 1, "km": 9},
                 {"source": 1, "target": [0, 1], "km": 9}, {"source": 1, "target": [0, 1], "km": 5},
                 {"source": 2, "target": 1, "km": 0}, {"source": 2, "target": 2, "km": 1}]}
                """)).isEqualTo("0_1-1 5, 0_1-1.2 9, 2-1 0 one-way");
        assertThat(warnings).containsExactly("n.json:4: links from a node to itself (1) are left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "target": 2 | "target": 9  | 7: target: unknown node '9'
            "target": 2 | "to": 2      | 7: the key 'target' is missing
            "id": 2     | "id": 0      | 5: the node id '0' is repeated; it is first on line 3
            500         | -500         | 7: km: cannot be negative
            500         | 5e9          | 7: the link is longer than
            500         | "far"        | 7: km: expected a number
            400.1       | 400,1        | 6: not valid JSON at column
            2.5         | "n/a"        | 2: demands: expected a number
            false       | False        | 1: not valid JSON
            500}]}      | 500}]} {}    | 7: not valid JSON
            [0, 0]      | [0, 5, 1, 5] | 3: expected two coordinates
            {"0": 2.5}  | {"8": 2.5}   | 2: demands: unknown node '8'
            "edges"     | "egdes"      | 1: the key 'links' or 'edges' is missing
            """)
    void refusesWithTheLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(NETWORK.replace(good, bad))).hasMessageStartingWith("n.json:" + message);
        assertThat(warnings).isEmpty();
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> read(NETWORK.replace("500", "[".repeat(100_000))))
                .hasMessageContaining("nested over 100 deep");
    }

    @Test
    void aDamagedFileGivesANetworkOrAClearError() {
        var random = new SplittableRandom(9);
        List<String> tokens = Pattern.compile("\"\\w*\"|[\\w.]+|\\s+|.")
                .matcher(NETWORK)
                .results()
                .map(match -> match.group())
                .toList();
        List<String> odd = List.of(
                "",
                "null",
                "[]",
                "{}",
                "[[]]",
                "\"\"",
                "true",
                "NaN",
                "-1",
                "1e308",
                "1e999",
                "\"\\u0000\"",
                "\"<<\"",
                "\"\\ud800\"");
        int loaded = 0;
        for (int round = 0; round < 3000; round++) {
            List<String> damaged = new ArrayList<>(tokens);
            for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
                List<String> pool = random.nextBoolean() ? odd : tokens;
                damaged.set(random.nextInt(damaged.size()), pool.get(random.nextInt(pool.size())));
            }
            try {
                Topology topology = read(String.join("", damaged)).topology();
                assertThat(topology.links()).allMatch(link -> link.km() >= 0 && link.a() != link.b());
                loaded++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).startsWith("n.json:").doesNotContain("Exception", "`", "Source:");
            }
        }
        assertThat(loaded).isBetween(100, 2900);
    }

    private String links(String text, String... options) {
        return read(text, options).topology().links().stream()
                .map(link -> link.id() + " " + Numbers.format(link.km()) + (link.oneWay() ? " one-way" : ""))
                .collect(Collectors.joining(", "));
    }

    private LoadedTopology read(String text, String... options) {
        var settings = new Settings();
        for (String option : options) {
            TopologyOverrides.SETTINGS.stream()
                    .filter(setting -> option.startsWith(setting.key() + " "))
                    .forEach(setting -> settings.addOption(setting, option.substring(option.indexOf(' ') + 1)));
        }
        return Topologies.read(new TextFile("n.json", text), TopologyOverrides.from(settings), warnings::add);
    }

    @Test
    void networkX1GivesEndsByPlace() {
        String text = """
                {"graph": [["name", "old"]], "nodes": [{"id": 2}, {"id": 0}, {"id": 1}],
                 "links": [{"source": 0, "target": 1, "km": 5}]}""";
        List<String> told = new ArrayList<>();
        assertThat(SampleFiles.links(text.replace("[[\"name\", \"old\"]]", "{}"), told::add))
                .isEqualTo("0-1 5");
        assertThat(told).isEmpty();
        assertThat(SampleFiles.links(text, told::add)).isEqualTo("2-0 5");
        assertThat(told).singleElement().asString().contains("NetworkX 1");
    }

    @Test
    void aHeightIsIgnoredAndALengthMayHaveAUnit() {
        String text = """
                {"nodes": [{"id": 0, "pos": [0, 0, 9]}, {"id": 1, "pos": [3, 4, 70]}],
                 "links": [{"source": 0, "target": 1}, {"source": 0, "target": 1, "length": "500 m"}]}""";
        assertThat(SampleFiles.links(text, warning -> {}, "km_per_unit 1")).isEqualTo("0-1 5, 0-1.2 0.5");
    }
}
