package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.topology.DefaultEquipment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file of another tool lists, before any guess is made. Links and demands give their ends by node id.
 *
 * @param planar whether the file says that its coordinates are not degrees
 */
record NetworkEntries(
        List<NodeEntry> nodes, List<LinkEntry> links, List<DemandEntry> demands, int capacity, boolean planar) {
    NetworkEntries(List<NodeEntry> nodes, List<LinkEntry> links, List<DemandEntry> demands) {
        this(nodes, links, demands, DefaultEquipment.STANDARD.capacity(), false);
    }

    /** It is {@code geographic} if the file's keys call it a longitude and a latitude. */
    record Point(double x, double y, boolean geographic) {
        Point(double x, double y) {
            this(x, y, false);
        }

        /** Some maps count longitudes east from 0 to 360. */
        boolean fitsDegrees() {
            return x >= -180 && x <= (geographic ? 360 : 180) && Math.abs(y) <= 90;
        }
    }

    record NodeEntry(Location location, String id, @Nullable Point point, DefaultEquipment equipment) {
        NodeEntry(Location location, String id, @Nullable Point point) {
            this(location, id, point, DefaultEquipment.STANDARD);
        }
    }

    /** A link is {@code whole} if the file says that it is not one direction of a pair. */
    record LinkEntry(
            Location location,
            String id,
            String source,
            String target,
            @Nullable Double km,
            boolean oneWay,
            DefaultEquipment equipment,
            List<String> srlgs,
            boolean whole) {
        LinkEntry(Location location, String id, String source, String target, @Nullable Double km, boolean oneWay) {
            this(location, id, source, target, km, oneWay, DefaultEquipment.STANDARD, List.of(), false);
        }

        LinkEntry twoWay() {
            return new LinkEntry(location, id, source, target, km, false, equipment, srlgs, whole);
        }

        LinkEntry withKm(@Nullable Double length) {
            return new LinkEntry(location, id, source, target, length, oneWay, equipment, srlgs, whole);
        }
    }

    record DemandEntry(Location location, String source, String target, double value) {}

    /** A file of demands alone has the nodes that its demands name. */
    NetworkEntries withImpliedNodes() {
        if (!nodes.isEmpty() || !links.isEmpty()) {
            return this;
        }
        Map<String, NodeEntry> ends = new LinkedHashMap<>();
        for (DemandEntry demand : demands) {
            Stream.of(demand.source(), demand.target())
                    .forEach(id -> ends.putIfAbsent(id, new NodeEntry(demand.location(), id, null)));
        }
        return new NetworkEntries(List.copyOf(ends.values()), links, demands);
    }
}
