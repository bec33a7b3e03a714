package dev.fiberlab.orchestrator.internal.formats.topology.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.analysis.TopologySummary;
import dev.fiberlab.orchestrator.internal.formats.topology.generate.GabrielGraph.Edge;
import dev.fiberlab.orchestrator.internal.formats.topology.generate.GabrielGraph.Point;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyYaml;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;

class NetworkGeneratorTest {
    private final SplittableRandom random = new SplittableRandom(6);

    @Test
    void aRingIsOneCycle() {
        for (int nodes : new int[] {3, 4, 17, 1000}) {
            Topology ring = NetworkGenerator.ring(nodes, 80);
            assertThat(TopologySummary.of(ring).degrees()).hasSize(nodes).containsOnly(2);
            assertThat(ring.links()).allMatch(link -> link.km() == 80 && !link.oneWay());
            assertUsable(ring);
        }
    }

    @Test
    void aGridJoinsJustTheNodesThatAreOneStepApart() {
        for (int round = 0; round < 20; round++) {
            int rows = random.nextInt(1, 9);
            int columns = random.nextInt(2, 9);
            Topology grid = NetworkGenerator.grid(rows, columns, 100);
            assertThat(grid.links().stream().map(link -> new Edge(link.a(), link.b())))
                    .containsExactlyElementsOf(pairs(rows * columns)
                            .filter(pair -> Math.abs(pair.a() / columns - pair.b() / columns)
                                            + Math.abs(pair.a() % columns - pair.b() % columns)
                                    == 1)
                            .toList());
            assertUsable(grid);
        }
    }

    @Test
    void manhattanStreetsAreOneWayRingsThatAlternate() {
        assertThat(NetworkGenerator.manhattan(6, 6, 100).links())
                .hasSize(72)
                .extracting(Link::id)
                .contains("r1c1-r1c2", "r1c6-r1c1", "r2c2-r2c1", "r2c1-r2c6", "r1c1-r2c1", "r6c1-r1c1", "r1c2-r6c2");
        for (int round = 0; round < 20; round++) {
            int rows = 2 * random.nextInt(1, 6);
            int columns = 2 * random.nextInt(1, 6);
            Topology torus = NetworkGenerator.manhattan(rows, columns, 100);
            Graph<Integer, Integer> arcs = arcs(torus);
            assertThat(arcs.vertexSet())
                    .hasSize(rows * columns)
                    .allMatch(node -> arcs.inDegreeOf(node) == 2 && arcs.outDegreeOf(node) == 2);
            assertThat(torus.links()).allSatisfy(link -> {
                // One street over, in the same block, traffic runs the other way.
                IntUnaryOperator across = link.a() / columns == link.b() / columns
                        ? node -> (node + columns) % (rows * columns)
                        : node -> node - node % columns + (node + 1) % columns;
                assertThat(arcs.containsEdge(across.applyAsInt(link.b()), across.applyAsInt(link.a())))
                        .isTrue();
            });
            assertUsable(torus);
        }
    }

    @Test
    void gabrielNetworksMeetTheDefinitionAndTheMeanLength() {
        for (int nodes : new int[] {2, 3, 5, 31, 32, 72, 150, 400, 1500}) {
            long seed = random.nextLong();
            Topology network = NetworkGenerator.gabriel(nodes, 100, seed);
            assertThat(network.links().stream()
                            .map(link -> new Edge(link.a(), link.b()))
                            .toList())
                    .isEqualTo(byDefinition(NetworkGenerator.points(nodes, seed)));
            assertThat(TopologySummary.of(network).totalKm() / network.links().size())
                    .isCloseTo(100, within(0.001));
            assertThat(NetworkGenerator.gabriel(nodes, 100, seed)).isEqualTo(network);
            assertThat(NetworkGenerator.gabriel(nodes, 100, seed + 1).nodes()).isNotEqualTo(network.nodes());
            assertUsable(network);
        }
    }

    @Test
    void gabrielEdgesSpanVoidsAndYieldToPointsOnTheirCircle() {
        List<Point> shores = NetworkGenerator.points(1500, 1).stream()
                .filter(point -> Math.abs(point.x() - GabrielGraph.SIDE / 2) > GabrielGraph.SIDE * 0.35)
                .toList();
        assertThat(GabrielGraph.edges(shores)).isEqualTo(byDefinition(shores));
        assertThat(GabrielGraph.edges(List.of(new Point(0, 0), new Point(0, 9), new Point(9, 0), new Point(9, 9))))
                .containsExactly(new Edge(0, 1), new Edge(0, 2), new Edge(1, 3), new Edge(2, 3));
    }

    @Test
    void yamlKeepsOddNamesAndUnevenEquipment() {
        Topology odd = read("""
                name: "it's: #1"
                nodes: [{id: 'null', transceivers: unlimited}, {id: '007', conversion: 'range:2'}, {id: "東京, [a]", splitting: no}]
                links:
                  - {a: 'null', b: '007', km: 0.125, fibers: 2, srlgs: ['*x', '~']}
                  - {a: 'null', b: '007', km: 3, wavelengths: 80, one_way: true}
                  - {id: '!', a: '007', b: "東京, [a]", km: 0}
                """);
        assertThat(read(TopologyYaml.of(odd))).isEqualTo(odd);
        assertThat(TopologyYaml.of(odd)).contains("id: '007'");
    }

    private static List<Edge> byDefinition(List<Point> points) {
        return pairs(points.size())
                .filter(pair -> {
                    Point a = points.get(pair.a());
                    Point b = points.get(pair.b());
                    for (Point other : points) {
                        if (squared(a, other) + squared(b, other) <= squared(a, b)
                                && !other.equals(a)
                                && !other.equals(b)) {
                            return false;
                        }
                    }
                    return true;
                })
                .toList();
    }

    private static long squared(Point a, Point b) {
        long dx = (long) a.x() - b.x();
        long dy = (long) a.y() - b.y();
        return dx * dx + dy * dy;
    }

    private static Stream<Edge> pairs(int nodes) {
        return IntStream.range(0, nodes)
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, nodes).mapToObj(b -> new Edge(a, b)));
    }

    private static void assertUsable(Topology topology) {
        assertThat(new KosarajuStrongConnectivityInspector<>(arcs(topology)).isStronglyConnected())
                .isTrue();
        assertThat(read(TopologyYaml.of(topology))).isEqualTo(topology);
    }

    private static Graph<Integer, Integer> arcs(Topology topology) {
        Graph<Integer, Integer> graph = new DirectedPseudograph<>(Integer.class);
        IntStream.range(0, topology.nodes().size()).forEach(graph::addVertex);
        IntStream.range(0, topology.arcLimit())
                .filter(topology::hasArc)
                .forEach(arc -> graph.addEdge(topology.from(arc), topology.to(arc), arc));
        return graph;
    }

    private static Topology read(String yaml) {
        return Topologies.read(new TextFile("n.yaml", yaml), TopologyOverrides.NONE, warning -> {})
                .topology();
    }
}
