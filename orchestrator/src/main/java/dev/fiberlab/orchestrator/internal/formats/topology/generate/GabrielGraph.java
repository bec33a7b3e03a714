package dev.fiberlab.orchestrator.internal.formats.topology.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins two points if no other lies in or on the circle that has them as its diameter (Gabriel and Sokal, "A New
 * Statistical Approach to Geographic Variation Analysis"). The graph holds every minimum spanning tree, so it is
 * connected. Whole coordinates keep the test exact. For evenly spread points, the time is about linear in their number.
 */
final class GabrielGraph {
    /** The points are distinct, and their coordinates are from 0 to below this. */
    static final int SIDE = 1 << 26;

    private static final int POINTS_IN_CELL = 8;

    /**
     * A circle whose diameter is 4 * sqrt(2) cells or more covers a whole cell, even at the border. No cell is empty, so
     * every edge is shorter than that.
     */
    private static final int REACH_CELLS = 6;

    record Point(int x, int y) {}

    record Edge(int a, int b) {}

    private final Point[] points;
    private final int cellsAcross;
    private final int[][] cells;

    private GabrielGraph(List<Point> points, int cellsAcross) {
        this.points = points.toArray(Point[]::new);
        this.cellsAcross = cellsAcross;
        List<IntStream.Builder> members = Stream.generate(IntStream::builder)
                .limit((long) cellsAcross * cellsAcross)
                .toList();
        for (int i = 0; i < points.size(); i++) {
            members.get(cell(points.get(i).y()) * cellsAcross
                            + cell(points.get(i).x()))
                    .add(i);
        }
        this.cells = members.stream().map(cell -> cell.build().toArray()).toArray(int[][]::new);
    }

    /** Each edge once, with {@code a < b}, in order. */
    static List<Edge> edges(List<Point> points) {
        var graph = new GabrielGraph(points, Math.max(1, (int) Math.sqrt(points.size() / (double) POINTS_IN_CELL)));
        while (graph.cellsAcross > 1 && Stream.of(graph.cells).anyMatch(cell -> cell.length == 0)) {
            graph = new GabrielGraph(points, graph.cellsAcross * 9 / 10);
        }
        List<Edge> edges = new ArrayList<>();
        for (int a = 0; a < points.size(); a++) {
            graph.addEdgesFrom(a, edges);
        }
        edges.sort(Comparator.comparingInt(Edge::a).thenComparingInt(Edge::b));
        return edges;
    }

    private void addEdgesFrom(int a, List<Edge> edges) {
        for (int[] cell : cellsAround(points[a].x(), points[a].y(), REACH_CELLS)) {
            for (int b : cell) {
                if (b > a && hasEmptyCircle(a, b)) {
                    edges.add(new Edge(a, b));
                }
            }
        }
    }

    private boolean hasEmptyCircle(int a, int b) {
        int x = (points[a].x() + points[b].x()) / 2;
        int y = (points[a].y() + points[b].y()) / 2;
        // The cell at the center settles nearly every pair.
        if (intrudes(cells[cell(y) * cellsAcross + cell(x)], a, b)) {
            return false;
        }
        double radius = Math.hypot(points[a].x() - x, points[a].y() - y) + 2;
        for (int[] cell : cellsAround(x, y, (int) Math.ceil(radius * cellsAcross / SIDE))) {
            if (intrudes(cell, a, b)) {
                return false;
            }
        }
        return true;
    }

    /** By Thales's theorem, the diameter spans a right angle or more from just the points in and on the circle. */
    private boolean intrudes(int[] cell, int a, int b) {
        for (int other : cell) {
            Point point = points[other];
            long dot = (long) (points[a].x() - point.x()) * (points[b].x() - point.x())
                    + (long) (points[a].y() - point.y()) * (points[b].y() - point.y());
            if (dot <= 0 && other != a && other != b) {
                return true;
            }
        }
        return false;
    }

    private List<int[]> cellsAround(int x, int y, int reach) {
        List<int[]> around = new ArrayList<>();
        int lastRow = Math.min(cellsAcross - 1, cell(y) + reach);
        int lastColumn = Math.min(cellsAcross - 1, cell(x) + reach);
        for (int row = Math.max(0, cell(y) - reach); row <= lastRow; row++) {
            for (int column = Math.max(0, cell(x) - reach); column <= lastColumn; column++) {
                around.add(cells[row * cellsAcross + column]);
            }
        }
        return around;
    }

    private int cell(int coordinate) {
        return (int) ((long) coordinate * cellsAcross / SIDE);
    }
}
