package dev.fiberlab.orchestrator.internal.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Random networks in fiberlab's YAML, with the nodes n0, n1 and so on. */
public final class SmallNetworks {
    private SmallNetworks() {}

    /** It has no bridge, and about three links at a node. */
    public static String ringWithChords(int nodes, RandomGenerator random) {
        return ringWithChords(nodes, random, () -> "", () -> "");
    }

    /** With every kind of equipment, some one-way links, a duct, and a node on a spur. */
    static String motley(int nodes, RandomGenerator random) {
        Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
        return ringWithChords(
                                nodes,
                                random,
                                () -> any.apply(List.of("", ", conversion: full", ", conversion: 'range:1'"))
                                        + ", transceivers: " + any.apply(List.of("3", "5", "unlimited")),
                                () -> any.apply(List.of("", "", ", fibers: 2", ", one_way: true", ", srlgs: [duct]"))
                                        + ", wavelengths: " + random.nextInt(1, 4))
                        .replace("links:", "  - {id: spur}\nlinks:")
                + "  - {a: n0, b: spur, km: 10}\n";
    }

    private static String ringWithChords(
            int nodes, RandomGenerator random, Supplier<String> nodeKeys, Supplier<String> linkKeys) {
        Set<List<Integer>> links = new LinkedHashSet<>();
        IntStream.range(0, nodes)
                .forEach(node -> links.add(node + 1 < nodes ? List.of(node, node + 1) : List.of(0, node)));
        while (links.size() < nodes + (nodes - 1) / 2) {
            links.add(random.ints(0, nodes).distinct().limit(2).sorted().boxed().toList());
        }
        var yaml = new StringBuilder("version: 1\nnodes:\n");
        IntStream.range(0, nodes).forEach(node -> yaml.append("  - {id: n" + node + nodeKeys.get() + "}\n"));
        yaml.append("links:\n");
        links.forEach(link -> yaml.append("  - {a: n" + link.get(0) + ", b: n" + link.get(1) + ", km: "
                + random.nextInt(50, 500) + linkKeys.get() + "}\n"));
        return yaml.toString();
    }
}
