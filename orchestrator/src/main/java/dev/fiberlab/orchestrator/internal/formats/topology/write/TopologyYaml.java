package dev.fiberlab.orchestrator.internal.formats.topology.write;

import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.RawDemand;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** Writes fiberlab's own format for people: a line for each node and link. Reading it gives an equal topology. */
public final class TopologyYaml {
    /** What any YAML parser reads back as the same characters. */
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null|true|false|yes|no|on|off|y|n)$)[A-Za-z][\\w.-]*|[1-9]\\d{0,8}");

    private TopologyYaml() {}

    public static String of(LoadedTopology loaded) {
        List<Node> nodes = loaded.topology().nodes();
        var yaml =
                new StringBuilder(of(loaded.topology())).append(loaded.demands().isEmpty() ? "" : "demands:\n");
        for (RawDemand demand : loaded.demands()) {
            yaml.append("  - {source: " + text(nodes.get(demand.source()).id()) + ", target: "
                    + text(nodes.get(demand.target()).id()) + ", value: " + Numbers.format(demand.value()) + "}\n");
        }
        return yaml.toString();
    }

    public static String of(Topology topology) {
        Map<String, String> defaults = new LinkedHashMap<>();
        topology.links().stream().findFirst().ifPresent(link -> defaults.putAll(equipment(link)));
        defaults.put("capacity", Integer.toString(topology.capacity()));
        topology.nodes().stream().findFirst().ifPresent(node -> defaults.putAll(equipment(node)));
        var yaml = new StringBuilder(
                "version: " + TopologyJson.VERSION + "\nname: " + text(topology.name()) + "\ndefaults: "
                        + mapping(defaults, Map.of()) + (topology.nodes().isEmpty() ? "\nnodes: []\n" : "\nnodes:\n"));
        topology.nodes()
                .forEach(node -> yaml.append("  - ")
                        .append(mapping(fields(node), defaults))
                        .append('\n'));
        yaml.append(topology.links().isEmpty() ? "" : "links:\n");
        topology.links()
                .forEach(link -> yaml.append("  - ")
                        .append(mapping(fields(topology, link), defaults))
                        .append('\n'));
        return yaml.toString();
    }

    private static Map<String, String> fields(Node node) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("id", text(node.id()));
        TopologyJson.coordinates(node).forEach((key, value) -> fields.put(key, Numbers.format(value)));
        fields.putAll(equipment(node));
        return fields;
    }

    private static Map<String, String> fields(Topology topology, Link link) {
        String a = topology.nodes().get(link.a()).id();
        String b = topology.nodes().get(link.b()).id();
        Map<String, String> fields = new LinkedHashMap<>();
        if (!link.id().equals(a + "-" + b)) {
            fields.put("id", text(link.id()));
        }
        fields.put("a", text(a));
        fields.put("b", text(b));
        fields.put("km", Numbers.format(link.km()));
        fields.putAll(equipment(link));
        if (!link.srlgs().isEmpty()) {
            fields.put(
                    "srlgs", link.srlgs().stream().map(TopologyYaml::text).collect(Collectors.joining(", ", "[", "]")));
        }
        if (link.oneWay()) {
            fields.put("one_way", "true");
        }
        return fields;
    }

    private static Map<String, String> equipment(Node node) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("transceivers", EquipmentValues.formatTransceivers(node.transceivers()));
        fields.put("conversion", text(node.conversion().toString()));
        fields.put("splitting", Boolean.toString(node.splitting()));
        return fields;
    }

    private static Map<String, String> equipment(Link link) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("wavelengths", Integer.toString(link.wavelengths()));
        fields.put("fibers", Integer.toString(link.fibers()));
        return fields;
    }

    private static String mapping(Map<String, String> fields, Map<String, String> defaults) {
        var mapping = new StringJoiner(", ", "{", "}");
        fields.forEach((key, value) -> {
            if (!value.equals(defaults.get(key))) {
                mapping.add(key + ": " + value);
            }
        });
        return mapping.toString();
    }

    private static String text(String name) {
        // YAML takes these two characters only as escapes.
        if (name.indexOf(0xFFFE) >= 0 || name.indexOf(0xFFFF) >= 0) {
            return '"' + StringEscapeUtils.escapeJava(name) + '"';
        }
        return PLAIN.matcher(name).matches() ? name : "'" + name.replace("'", "''") + "'";
    }
}
