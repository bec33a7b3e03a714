package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.NodeNaming;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.NodeEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The nodes of an {@link AttributedGraph}. The file refers to them by id, and users by a name that is made unique here. */
final class NodeLinkNodes {
    private static final String[] LONGITUDE = {"lon", "longitude", "lng", "long"};

    private final List<NodeEntry> entries = new ArrayList<>();
    private final Map<String, Integer> indexes = new LinkedHashMap<>();

    NodeLinkNodes(
            List<Attributes> nodes, @Nullable NodeNaming choice, StatedEquipment equipment, DeferredWarnings guesses) {
        List<String> ids = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Attributes node : nodes) {
            // As in NetworkX, a node without an id is known by its place in the list.
            String id = node.find("id").map(NodeLinkNodes::id).orElse(Integer.toString(ids.size()));
            Integer earlier = indexes.putIfAbsent(id, ids.size());
            if (earlier != null) {
                throw TopologyBuilder.repeated(
                        "node", id, node.location(), nodes.get(earlier).location());
            }
            ids.add(id);
            names.add(
                    choice == NodeNaming.ID
                            ? id
                            : node.find("name", "label").map(NodeLinkNodes::id).orElse(id));
        }
        Map<String, Long> uses = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Set<String> taken = new HashSet<>(names);
        // Beside a longitude, x and y are a place in a drawing.
        boolean drawn = nodes.stream()
                .anyMatch(node ->
                        node.find(LONGITUDE).isPresent() && node.find("x").isPresent());
        List<NodeEntry> renamed = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            String name = names.get(i);
            boolean shared = uses.getOrDefault(name, 0L) > 1;
            while (shared && !taken.add(name)) {
                name = name + "." + ids.get(i);
            }
            entries.add(new NodeEntry(
                    nodes.get(i).location(), name, point(nodes.get(i), drawn), equipment.of(nodes.get(i))));
            if (shared) {
                renamed.add(entries.get(i));
            }
        }
        if (!renamed.isEmpty() && choice == null) {
            guesses.add(
                    renamed.get(0).location(),
                    "nodes that share a name (" + renamed.size()
                            + ") have their id added, as in "
                            + Names.quote(renamed.get(0).id())
                            + "; --node-names id calls every node by its id");
        }
    }

    /** D3 and NetworkX 1 give the ends of a link as places in the list of nodes. Unless the file shows its age, that shows only if no id is a number. */
    void acceptPlaces(List<Attributes> edges, boolean fromNetworkX1, DeferredWarnings guesses) {
        if (fromNetworkX1 && !edges.isEmpty() && usePlaces(edges)) {
            guesses.add(
                    edges.get(0).location(),
                    "'graph' is a list, as NetworkX 1 writes it, so the links' ends are taken as places in the list of"
                            + " nodes, from 0; write \"graph\": {} if they are ids");
            return;
        }
        if (edges.isEmpty()
                || indexes.keySet().stream().anyMatch(Numbers::isDecimal)
                || !edges.stream()
                        .allMatch(edge -> Numbers.isDecimal(id(edge.get("source")))
                                && Numbers.isDecimal(id(edge.get("target"))))) {
            return;
        }
        for (int place = 0; place < entries.size(); place++) {
            indexes.put(Integer.toString(place), place);
        }
        guesses.add(
                edges.get(0).location(),
                "the links' ends are no ids, so they are taken as places in the list of nodes, from 0; write ids to settle that");
    }

    /** Puts places for ids, if every end is a place and that makes a difference. */
    private boolean usePlaces(List<Attributes> edges) {
        Map<String, Integer> places = new LinkedHashMap<>();
        for (int place = 0; place < entries.size(); place++) {
            places.put(Integer.toString(place), place);
        }
        if (places.equals(indexes)
                || !edges.stream()
                        .allMatch(edge -> places.containsKey(id(edge.get("source")))
                                && places.containsKey(id(edge.get("target"))))) {
            return false;
        }
        indexes.clear();
        indexes.putAll(places);
        return true;
    }

    List<NodeEntry> entries() {
        return entries;
    }

    /** The name of the node with this id. Python takes 1 and 1.0 for one id, and data frames turn one into the other. */
    String name(Location location, String field, String id) {
        String twin = id.endsWith(".0") ? id.substring(0, id.length() - 2) : id + ".0";
        String known = !indexes.containsKey(id) && indexes.containsKey(twin) ? twin : id;
        return entries.get(location.parse(field, known, text -> TopologyNames.lookUp("node", text, indexes)))
                .id();
    }

    /** NetworkX writes a tuple, such as a grid's (0, 1), as a list. That one becomes {@code 0_1}. */
    static String id(YamlValue value) {
        return value.isList() && !value.list().isEmpty()
                ? value.list().stream().map(NodeLinkNodes::id).collect(Collectors.joining("_"))
                : value.as(Names::id);
    }

    private static @Nullable Point point(Attributes node, boolean drawn) {
        Optional<YamlValue> lon = node.find(LONGITUDE);
        Optional<YamlValue> lat = node.find("lat", "latitude");
        if (lon.isPresent() && lat.isPresent()) {
            return new Point(lon.get().as(Numbers::decimal), lat.get().as(Numbers::decimal), true);
        }
        Optional<YamlValue> pos = node.find("pos", "position", "coordinates").filter(YamlValue::isList);
        if (pos.isPresent()) {
            List<YamlValue> parts = pos.get().list();
            if (parts.size() != 2 && parts.size() != 3) {
                throw pos.get().error("expected two coordinates, x and y, but found " + parts.size());
            }
            // A third is a height.
            return parts.stream().limit(2).anyMatch(part -> part.list().isEmpty() || Attributes.isBlank(part))
                    ? null
                    : point(parts.get(0), parts.get(1));
        }
        return drawn
                ? null
                : node.find("x")
                        .flatMap(x -> node.find("y").map(y -> point(x, y)))
                        .orElse(null);
    }

    private static Point point(YamlValue x, YamlValue y) {
        return new Point(x.as(Numbers::decimal), y.as(Numbers::decimal));
    }
}
