package dev.fiberlab.orchestrator.internal.formats.topology.generate;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.topology.CoordinateLengths;
import dev.fiberlab.orchestrator.internal.formats.topology.DefaultEquipment;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.generate.GabrielGraph.Edge;
import dev.fiberlab.orchestrator.internal.formats.topology.generate.GabrielGraph.Point;
import dev.fiberlab.path.internal.core.model.Position;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Regular and random networks with the standard equipment. Their coordinates serve only to draw them. */
final class NetworkGenerator {
    /** A drawing has about a degree to a link, unless it would be wider than this. */
    private static final double MAX_DEGREES = 120;

    private static final Location NOWHERE = new Location("the generated network", 0);

    private final TopologyBuilder builder = new TopologyBuilder();
    private final double degreesPerUnit;

    private NetworkGenerator(double widthUnits) {
        degreesPerUnit = Math.min(1, MAX_DEGREES / widthUnits);
    }

    static Topology ring(int nodes, double km) {
        double radius = nodes / (2 * Math.PI);
        var ring = new NetworkGenerator(2 * radius);
        for (int i = 0; i < nodes; i++) {
            ring.addNode(
                    Integer.toString(i + 1), radius * StrictMath.sin(i / radius), radius * StrictMath.cos(i / radius));
        }
        for (int i = 0; i < nodes; i++) {
            ring.addLink(i, (i + 1) % nodes, km, false);
        }
        return ring.build("ring-" + nodes);
    }

    static Topology grid(int rows, int columns, double km) {
        NetworkGenerator grid = lattice(rows, columns);
        for (int node = 0; node < rows * columns; node++) {
            if (node % columns < columns - 1) {
                grid.addLink(node, node + 1, km, false);
            }
            if (node / columns < rows - 1) {
                grid.addLink(node, node + columns, km, false);
            }
        }
        return grid.build("grid-" + rows + "x" + columns);
    }

    /** A torus of one-way links, in which each row and each column runs against its neighbors. Both counts are even. */
    static Topology manhattan(int rows, int columns, double km) {
        NetworkGenerator torus = lattice(rows, columns);
        for (int node = 0; node < rows * columns; node++) {
            int row = node / columns;
            int column = node % columns;
            torus.addLink(node, row * columns + Math.floorMod(column + (row % 2 == 0 ? 1 : -1), columns), km, true);
            torus.addLink(node, Math.floorMod(row + (column % 2 == 0 ? 1 : -1), rows) * columns + column, km, true);
        }
        return torus.build("manhattan-" + rows + "x" + columns);
    }

    /** Of points drawn evenly from a square, which is scaled to give the mean link its length. */
    static Topology gabriel(int nodes, double meanKm, long seed) {
        List<Point> points = points(nodes, seed);
        double width = Math.sqrt(nodes);
        var network = new NetworkGenerator(width);
        for (int i = 0; i < nodes; i++) {
            network.addNode(
                    Integer.toString(i + 1),
                    width * (points.get(i).x() / (double) GabrielGraph.SIDE - 0.5),
                    width * (points.get(i).y() / (double) GabrielGraph.SIDE - 0.5));
        }
        List<Edge> edges = GabrielGraph.edges(points);
        double meanUnits = edges.stream()
                .mapToDouble(edge -> km(points, edge, 1))
                .average()
                .orElseThrow();
        edges.forEach(edge -> network.addLink(edge.a(), edge.b(), km(points, edge, meanKm / meanUnits), false));
        return network.build("gabriel-" + nodes + "-seed-" + seed);
    }

    static List<Point> points(int count, long seed) {
        var random = new SplittableRandom(seed);
        return Stream.generate(() -> new Point(random.nextInt(GabrielGraph.SIDE), random.nextInt(GabrielGraph.SIDE)))
                .distinct()
                .limit(count)
                .toList();
    }

    private static double km(List<Point> points, Edge edge, double kmPerUnit) {
        Point a = points.get(edge.a());
        Point b = points.get(edge.b());
        return CoordinateLengths.planarKm(a.x() - b.x(), a.y() - b.y(), kmPerUnit);
    }

    private static NetworkGenerator lattice(int rows, int columns) {
        var lattice = new NetworkGenerator(Math.max(rows, columns));
        for (int row = 1; row <= rows; row++) {
            for (int column = 1; column <= columns; column++) {
                lattice.addNode("r" + row + "c" + column, column - (columns + 1) / 2.0, (rows + 1) / 2.0 - row);
            }
        }
        return lattice;
    }

    private void addNode(String id, double x, double y) {
        builder.addNode(NOWHERE, DefaultEquipment.STANDARD.node(id, new Position(degrees(x), degrees(y))));
    }

    private double degrees(double units) {
        return Math.round(units * degreesPerUnit * 10_000) / 10_000.0;
    }

    private void addLink(int a, int b, double km, boolean oneWay) {
        builder.addLink(NOWHERE, DefaultEquipment.STANDARD.link(TopologyBuilder.UNNAMED, a, b, km, List.of(), oneWay));
    }

    private Topology build(String name) {
        return builder.build(NOWHERE, name, DefaultEquipment.STANDARD.capacity());
    }
}
