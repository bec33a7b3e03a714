package dev.fiberlab.path.internal.benchmark;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The networks that are measured, with a capacity of 16 and no conversion. */
public final class Networks {
    private Networks() {}

    /** The built-in one. Works from the root of the checkout and from this module. */
    public static Topology nsfnet(int wavelengths, int transceivers) {
        Path file = Path.of(Files.isDirectory(Path.of("topologies")) ? "." : "..", "topologies", "nsfnet.yaml");
        Map<?, ?> yaml;
        try {
            yaml = (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Object> names =
                entries(yaml, "nodes").<Object>map(node -> node.get("id")).toList();
        return new Topology(
                "nsfnet",
                16,
                nodes(names.size(), transceivers),
                entries(yaml, "links")
                        .map(link -> link(
                                names.indexOf(link.get("a")),
                                names.indexOf(link.get("b")),
                                ((Number) link.get("km")).doubleValue(),
                                wavelengths))
                        .toList());
    }

    private static Stream<Map<?, ?>> entries(Map<?, ?> yaml, String key) {
        return ((List<?>) yaml.get(key)).stream().map(entry -> (Map<?, ?>) entry);
    }

    /** Random points in a square, two of which are linked if no third lies in the circle between them. Backbones look much like this. */
    static Topology gabriel(int size, int wavelengths, int transceivers) {
        var random = new SplittableRandom(1);
        double[][] points = Stream.generate(() -> random.doubles(2, 0, 3000).toArray())
                .limit(size)
                .toArray(double[][]::new);
        List<Link> links = new ArrayList<>();
        for (int a = 0; a < size; a++) {
            for (int b = a + 1; b < size; b++) {
                double[] from = points[a];
                double[] to = points[b];
                if (Arrays.stream(points)
                        .noneMatch(third ->
                                (from[0] - third[0]) * (to[0] - third[0]) + (from[1] - third[1]) * (to[1] - third[1])
                                        < 0)) {
                    links.add(link(a, b, Math.hypot(from[0] - to[0], from[1] - to[1]), wavelengths));
                }
            }
        }
        return new Topology("gabriel", 16, nodes(size, transceivers), links);
    }

    private static List<Node> nodes(int count, int transceivers) {
        return IntStream.range(0, count)
                .mapToObj(node -> new Node("n" + node, null, Conversion.NONE, transceivers, true))
                .toList();
    }

    private static Link link(int a, int b, double km, int wavelengths) {
        return new Link(a + "-" + b, a, b, km, wavelengths, 1, List.of(), false);
    }
}
