package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements of a GNPy network, and where the light goes from each. */
final class GnpyElements {
    record Element(String uid, String type, YamlMap map) {
        boolean isRoadm() {
            return type.equals("roadm");
        }

        boolean isTransceiver() {
            return type.equals("transceiver");
        }

        boolean isFiber() {
            return type.endsWith("fiber");
        }

        YamlMap params() {
            return child(map, "params");
        }

        /** GNPy writes 0, 0 for a place that it does not know. */
        @Nullable
        Point point() {
            YamlMap place = child(child(map, "metadata"), "location");
            Optional<Double> lat = place.find("latitude", Numbers::decimal);
            return place.find("longitude", Numbers::decimal)
                    .flatMap(lon -> lat.map(found -> new Point(lon, found, true)))
                    .filter(point -> point.x() != 0 || point.y() != 0)
                    .orElse(null);
        }

        private static YamlMap child(YamlMap map, String key) {
            return map.find(key).map(YamlValue::openMap).orElse(YamlMap.EMPTY);
        }
    }

    private final List<Element> all = new ArrayList<>();
    private final Map<String, Integer> indexes = new LinkedHashMap<>();
    private final Map<String, Set<Element>> successors = new HashMap<>();
    private final Set<String> passed = new HashSet<>();

    GnpyElements(YamlMap top) {
        for (YamlValue value : top.get("elements").list()) {
            YamlMap map = value.openMap();
            // YANG may put its module's name before the type.
            String type = map.get("type", Choices::fold);
            var element = new Element(map.get("uid", Names::id), type.substring(type.indexOf(':') + 1), map);
            Integer earlier = indexes.putIfAbsent(element.uid(), all.size());
            if (earlier != null) {
                throw TopologyBuilder.repeated(
                        "element",
                        element.uid(),
                        map.location(),
                        all.get(earlier).map().location());
            }
            all.add(element);
        }
        for (YamlValue value : top.list("connections")) {
            YamlMap connection = value.openMap();
            successors
                    .computeIfAbsent(connection.get("from_node", this::element).uid(), uid -> new LinkedHashSet<>())
                    .add(connection.get("to_node", this::element));
        }
    }

    private Element element(String uid) {
        return all.get(TopologyNames.lookUp("element", uid, indexes));
    }

    List<Element> all() {
        return all;
    }

    Set<Element> after(Element element) {
        return successors.getOrDefault(element.uid(), Set.of());
    }

    /** From this element up to the next ROADM or transceiver, or to a dead end. Each line can be followed once. */
    List<Element> follow(Element first) {
        List<Element> line = new ArrayList<>(List.of(first));
        Element last = first;
        while (!last.isRoadm() && !last.isTransceiver() && !after(last).isEmpty()) {
            if (!passed.add(last.uid()) || after(last).size() > 1) {
                throw last.map().error("lines join or divide at " + Names.quote(last.uid()) + ", which is not a ROADM");
            }
            last = after(last).iterator().next();
            line.add(last);
        }
        return line;
    }
}
