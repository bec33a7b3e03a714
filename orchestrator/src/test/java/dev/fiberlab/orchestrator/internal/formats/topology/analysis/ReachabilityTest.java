package dev.fiberlab.orchestrator.internal.formats.topology.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.formats.topology.DefaultEquipment;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReachabilityTest {
    @Test
    void agreesWithFloydAndWarshall() {
        var random = new Random(1);
        for (int round = 0; round < 400; round++) {
            int nodes = 2 + random.nextInt(10);
            List<Link> links = new ArrayList<>();
            for (int i = random.nextInt(2 * nodes); i > 0; i--) {
                int a = random.nextInt(nodes);
                int b = (a + 1 + random.nextInt(nodes - 1)) % nodes;
                links.add(link(a, b, random.nextInt(9), round % 2 == 0 && random.nextBoolean()));
            }
            Topology topology = network(nodes, links);
            List<Integer> bridges = IntStream.range(0, links.size())
                    .filter(cut ->
                            !Arrays.deepEquals(distances(topology, cut, link -> 0), distances(topology, -1, link -> 0)))
                    .boxed()
                    .toList();
            double[][] km = distances(topology, -1, Link::km);
            double[][] hops = distances(topology, -1, link -> 1);
            assertThat(Reachability.of(topology))
                    .isEqualTo(new Reachability(
                            finite(km).max().orElseThrow(),
                            (long) finite(hops).max().orElseThrow(),
                            true,
                            new Bridges(bridges, true)));
            if (round % 2 == 1) {
                int center = IntStream.range(0, nodes)
                        .boxed()
                        .min(Comparator.<Integer>comparingLong(
                                        node -> -finite(km[node]).count())
                                .thenComparingDouble(node -> finite(km[node]).sum())
                                .thenComparingDouble(node -> finite(hops[node]).sum())
                                .thenComparingInt(node -> node))
                        .orElseThrow();
                assertThat(PathMetrics.of(topology))
                        .isEqualTo(new PathMetrics(
                                center,
                                finite(km).max().orElseThrow(),
                                links.stream().mapToDouble(Link::km).max().orElse(0),
                                finite(hops).sum()
                                        / (double) Math.max(1, finite(hops).count() - nodes)));
            }
        }
    }

    @Test
    void aLongChainIsAllBridgesAndItsCenterIsNearTheMiddle() {
        Topology chain = network(
                20_001,
                IntStream.range(0, 20_000)
                        .mapToObj(i -> link(i, i + 1, 2, false))
                        .toList());
        assertThat(Reachability.of(chain))
                .isEqualTo(new Reachability(
                        40_000,
                        20_000,
                        true,
                        new Bridges(IntStream.range(0, 20_000).boxed().toList(), true)));
        assertThat(PathMetrics.of(chain).center()).isBetween(7_500, 12_500);
    }

    @Test
    void aLargeRingAdmitsThatItsDiameterIsNotProved() {
        Topology ring = network(
                3000,
                IntStream.range(0, 3000)
                        .mapToObj(i -> link(i, (i + 1) % 3000, 1, false))
                        .toList());
        assertThat(Reachability.of(ring)).isEqualTo(new Reachability(1500, 1500, false, new Bridges(List.of(), true)));
    }

    private static DoubleStream finite(double[]... rows) {
        return Stream.of(rows).flatMapToDouble(DoubleStream::of).filter(Double::isFinite);
    }

    private static double[][] distances(Topology topology, int cut, ToDoubleFunction<Link> weight) {
        int nodes = topology.nodes().size();
        double[][] table = new double[nodes][nodes];
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(table[node], Double.POSITIVE_INFINITY);
            table[node][node] = 0;
        }
        for (int arc = 0; arc < topology.arcLimit(); arc++) {
            if (topology.hasArc(arc) && Topology.linkOf(arc) != cut) {
                double[] row = table[topology.from(arc)];
                row[topology.to(arc)] = Math.min(
                        row[topology.to(arc)],
                        weight.applyAsDouble(topology.links().get(Topology.linkOf(arc))));
            }
        }
        for (int via = 0; via < nodes; via++) {
            for (double[] row : table) {
                for (int to = 0; to < nodes; to++) {
                    row[to] = Math.min(row[to], row[via] + table[via][to]);
                }
            }
        }
        return table;
    }

    private static Link link(int a, int b, double km, boolean oneWay) {
        return DefaultEquipment.STANDARD.link(a + "-" + b, a, b, km, List.of(), oneWay);
    }

    private static Topology network(int nodes, List<Link> links) {
        List<Node> named = IntStream.range(0, nodes)
                .mapToObj(i -> DefaultEquipment.STANDARD.node("n" + i, null))
                .toList();
        return new Topology("n", 1, named, links);
    }
}
