package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small networks for the tests of protection. */
public final class Meshes {
    private Meshes() {}

    /** The nodes are s, a, b, c, d and t. The shortest path s-a-b-t has no disjoint partner. */
    static Topology trap() {
        int[][] links = {{0, 1, 100}, {1, 2, 100}, {2, 5, 100}, {0, 3, 300}, {3, 2, 300}, {1, 4, 300}, {4, 5, 300}};
        return of(
                6,
                24,
                Arrays.stream(links)
                        .map(link -> link(link[0], link[1], link[2]))
                        .toArray(Link[]::new));
    }

    /** With two fibers of two wavelengths each way. */
    public static Link link(int a, int b, double km, String... srlgs) {
        return new Link(a + "-" + b, a, b, km, 2, 2, List.of(srlgs), false);
    }

    public static Topology of(int nodeCount, int transceivers, Link... links) {
        return new Topology(
                "example",
                16,
                IntStream.range(0, nodeCount)
                        .mapToObj(node -> new Node("n" + node, null, Conversion.NONE, transceivers, true))
                        .toList(),
                List.of(links));
    }

    /** Sparse, and with ducts, converters, bundles, parallel and one-way links. */
    static Topology random(Random random, int leastTransceivers) {
        int nodeCount = 4 + random.nextInt(5);
        List<Conversion> conversions = List.of(Conversion.NONE, Conversion.NONE, Conversion.FULL, new Conversion(1));
        List<Node> nodes = IntStream.range(0, nodeCount)
                .mapToObj(node -> new Node(
                        "n" + node,
                        null,
                        conversions.get(random.nextInt(conversions.size())),
                        leastTransceivers + random.nextInt(6),
                        true))
                .toList();
        List<Link> links = new ArrayList<>();
        for (int link = nodeCount + 1 + random.nextInt(6); link > 0; link--) {
            int a = link % nodeCount;
            links.add(new Link(
                    "l" + link,
                    a,
                    (a + 1 + random.nextInt(nodeCount - 1)) % nodeCount,
                    Math.pow(random.nextInt(5), 3),
                    1 + random.nextInt(4),
                    1 + random.nextInt(2),
                    Stream.of("x", "y", "z")
                            .filter(duct -> random.nextInt(6) == 0)
                            .toList(),
                    random.nextInt(8) == 0));
        }
        return new Topology("random", 16, nodes, links);
    }

    /** The names of all that can darken these hops, worked out apart from {@link Risks}. */
    static Set<String> risks(Topology topology, Diversity diversity, List<Integer> arcs) {
        Set<String> risks = new HashSet<>();
        for (int arc : arcs) {
            risks.add("link " + arc / 2);
            if (diversity != Diversity.LINK) {
                topology.links().get(arc / 2).srlgs().forEach(srlg -> risks.add("srlg " + srlg));
            }
            if (diversity == Diversity.NODE) {
                risks.add("node " + topology.to(arc));
            }
        }
        risks.remove("node " + topology.from(arcs.get(0)));
        risks.remove("node " + topology.to(arcs.get(arcs.size() - 1)));
        return risks;
    }

    static List<Integer> arcs(Topology topology, List<Hop> hops) {
        return hops.stream().map(topology::arc).toList();
    }
}
