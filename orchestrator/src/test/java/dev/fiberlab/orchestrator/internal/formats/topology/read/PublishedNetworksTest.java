package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.cli.Outcome;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.analysis.TopologySummary;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the readers and the built-in networks to figures from elsewhere. */
class PublishedNetworksTest {
    @ParameterizedTest
    @CsvSource({"nsfnet, 14, 21", "usnet, 24, 43", "eon, 18, 33", "abilene, 11, 14"})
    void builtInNetworksSurviveAnyOneCut(String name, int nodes, int links) {
        Topology topology = load(name).topology();
        assertThat(topology.nodes()).hasSize(nodes).allMatch(node -> node.position() != null);
        assertThat(topology.links()).hasSize(links).allSatisfy(cut -> {
            List<Link> rest =
                    topology.links().stream().filter(link -> !link.equals(cut)).toList();
            assertThat(TopologySummary.of(new Topology(name, 1, topology.nodes(), rest))
                            .components())
                    .isOne();
        });
    }

    @Test
    void usnetHasSixDuctsThatEveryPairCanAvoid() {
        Topology usnet = load("usnet").topology();
        Map<String, List<Link>> ducts = usnet.links().stream()
                .filter(link -> !link.srlgs().isEmpty())
                .collect(Collectors.groupingBy(link -> String.join(" ", link.srlgs())));
        assertThat(ducts.values()).hasSize(6).allSatisfy(duct -> {
            assertThat(duct)
                    .hasSize(2)
                    .extracting(Link::a)
                    .containsOnly(duct.get(0).a());
            assertThat(new ConnectivityInspector<>(graph(usnet, link -> !duct.contains(link))).isConnected())
                    .isTrue();
        });
        var shortest = new YenKShortestPath<>(graph(usnet, link -> true));
        for (int source = 0; source < usnet.nodes().size(); source++) {
            for (int target = 0; target < source; target++) {
                assertThat(shortest.getPaths(source, target, 5)).anyMatch(working -> hasDisjointBackup(usnet, working));
            }
        }
    }

    private static boolean hasDisjointBackup(Topology topology, GraphPath<Integer, Link> working) {
        Graph<Integer, Link> rest = graph(
                topology,
                link -> working.getEdgeList().stream()
                        .noneMatch(used -> used.equals(link) || !Collections.disjoint(used.srlgs(), link.srlgs())));
        return new ConnectivityInspector<>(rest).pathExists(working.getStartVertex(), working.getEndVertex());
    }

    private static Graph<Integer, Link> graph(Topology topology, Predicate<Link> kept) {
        Graph<Integer, Link> graph = new Pseudograph<>(Link.class);
        IntStream.range(0, topology.nodes().size()).forEach(graph::addVertex);
        topology.links().stream().filter(kept).forEach(link -> graph.addEdge(link.a(), link.b(), link));
        return graph;
    }

    @Test
    void nsfnetHasTheReferenceLinks() throws IOException {
        assertThat(load("nsfnet").topology().links())
                .extracting(link -> link.a() + " " + link.b() + " " + Numbers.format(link.km()))
                .isEqualTo(Files.readAllLines(Path.of("src/test/resources/networks/nsfnet-21.txt")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sndlib-native/",
                "node-link-json/",
                "gml/",
                "graphml/",
                "sndlib-xml/",
                "net2plan/",
                "gnpy/",
                "edge-list/"
            })
    void publishedFilesHaveTheirKnownSizes(String folder) throws IOException {
        Path table = shared("topologies/expected.tsv");
        assertThat(Files.readAllLines(table).stream().filter(line -> line.startsWith(folder)))
                .isNotEmpty()
                .allSatisfy(line -> {
                    String[] cells = line.split("\t", -1);
                    JsonNode shown = show(table.resolveSibling(cells[0]));
                    List<String> keys = List.of("nodes", "links", "components", "total_km", "demands");
                    for (int i = 0; i < keys.size(); i++) {
                        if (!cells[i + 1].isEmpty()) {
                            assertThat(shown.required(keys.get(i)).asDouble())
                                    .as("%s of %s", keys.get(i), cells[0])
                                    .isCloseTo(Double.parseDouble(cells[i + 1]), within(0.00501));
                        }
                    }
                });
    }

    /** The totals are those that TopoHub publishes for the same networks. */
    @ParameterizedTest
    @CsvSource({"polska, 3386.29", "germany50, 8862.71", "nobel-us, 22838.35"})
    void greatCirclesAgreeWithTopoHub(String name, double totalKm) {
        Topology topology = load(shared("topologies/sndlib-native/" + name + ".txt")
                        .toString())
                .topology();
        assertThat(TopologySummary.of(topology).totalKm()).isCloseTo(totalKm, within(totalKm / 2000));
    }

    @ParameterizedTest
    @CsvSource({
        "edfa_example_network.json, has no nodes",
        "meshTopologyExampleV2_services.json, holds demands but no links"
    })
    void filesWithoutANetworkCannotRun(String file, String cause) {
        Outcome outcome = Outcome.of("run --runtime virtual --topology", shared("topologies/gnpy/" + file));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "edge-list/xdrl-nsfnet.txt, net2plan/trafficMatrix-NSFNet.n2p, true",
        "sndlib-xml/abilene.xml, sndlib-xml/demandMatrix-abilene-zhang-5min-20040301-0000.xml, false",
        "gnpy/meshTopologyExampleV2.json, gnpy/meshTopologyExampleV2_services.json, false"
    })
    void filesOfDemandsFindTheirNodes(String network, String demands, boolean byPosition, @TempDir Path folder) {
        Outcome outcome = Outcome.of(
                "run --json --runtime virtual --topology",
                shared("topologies/" + network),
                Path.of("--demands"),
                shared("topologies/" + demands),
                Path.of("--out"),
                folder);
        assertThat(outcome.json().at("/scenario/demands").size())
                .isEqualTo(show(shared("topologies/" + demands)).get("demands").asInt());
        assertThat(outcome.err().contains("by position")).isEqualTo(byPosition);
    }

    private static JsonNode show(Path file) {
        return Outcome.of("topology show --json", file).json();
    }

    private static LoadedTopology load(String source) {
        return Topologies.load(source, TopologyOverrides.NONE, warning -> {});
    }

    private static Path shared(String name) {
        Path path = Path.of("../../shared", name);
        assumeTrue(Files.exists(path), path + " is not here");
        return path;
    }
}
