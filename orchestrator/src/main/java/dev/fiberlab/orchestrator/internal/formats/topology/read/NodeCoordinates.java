package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.topology.CoordinateLengths;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.NodeEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.Point;
import dev.fiberlab.path.internal.core.model.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The coordinates of a file's nodes, which are either degrees or planar. */
final class NodeCoordinates {
    private final Map<String, Point> points = new HashMap<>();
    private final boolean planar;
    private final double kmPerUnit;

    /** Without a scale, coordinates are degrees if they can be, and otherwise kilometers. */
    NodeCoordinates(List<NodeEntry> nodes, @Nullable Double kmPerUnit) {
        this(nodes, kmPerUnit, false);
    }

    NodeCoordinates(List<NodeEntry> nodes, @Nullable Double kmPerUnit, boolean declaredPlanar) {
        for (NodeEntry node : nodes) {
            if (node.point() != null) {
                points.put(node.id(), node.point());
            }
        }
        // Coordinates that are all the same are placeholders.
        if (points.size() > 1 && new HashSet<>(points.values()).size() == 1) {
            points.clear();
        }
        this.planar =
                declaredPlanar || kmPerUnit != null || points.values().stream().anyMatch(point -> !point.fitsDegrees());
        if (planar && !declaredPlanar && kmPerUnit == null) {
            refuseStrays(nodes);
        }
        this.kmPerUnit = Objects.requireNonNullElse(kmPerUnit, 1.0);
    }

    /** If most longitudes and latitudes are in range, the others are mistakes and no sign of a plane. */
    private static void refuseStrays(List<NodeEntry> nodes) {
        List<NodeEntry> strays = new ArrayList<>();
        int valid = 0;
        for (NodeEntry node : nodes) {
            Point point = node.point();
            if (point != null && point.geographic()) {
                if (point.fitsDegrees()) {
                    valid++;
                } else {
                    strays.add(node);
                }
            }
        }
        if (!strays.isEmpty() && valid >= 3 * strays.size()) {
            NodeEntry stray = strays.get(0);
            Point point = Objects.requireNonNull(stray.point());
            throw stray.location()
                    .error("the node " + Names.quote(stray.id()) + " has longitude "
                            + Numbers.format(point.x()) + " and latitude " + Numbers.format(point.y())
                            + ", but degrees run from -180 to 360 and from -90 to 90; correct it, or give --km-per-unit"
                            + " if the coordinates are planar");
        }
    }

    boolean isPlanar() {
        return planar;
    }

    @Nullable
    Position position(String node) {
        Point point = points.get(node);
        if (point == null) {
            return null;
        }
        return planar ? new Position(point.x(), point.y(), true) : degrees(point);
    }

    /** Empty if either node has no coordinates. */
    OptionalDouble km(String source, String target) {
        Point from = points.get(source);
        Point to = points.get(target);
        if (from == null || to == null) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                planar
                        ? CoordinateLengths.planarKm(to.x() - from.x(), to.y() - from.y(), kmPerUnit)
                        : CoordinateLengths.greatCircleKm(degrees(from), degrees(to)));
    }

    private static Position degrees(Point point) {
        return new Position(point.x() > 180 ? point.x() - 360 : point.x(), point.y());
    }
}
