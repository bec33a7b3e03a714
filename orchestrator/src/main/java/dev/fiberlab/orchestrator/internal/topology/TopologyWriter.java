package dev.fiberlab.orchestrator.internal.topology;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.fiberlab.orchestrator.internal.input.Numbers;
import dev.fiberlab.orchestrator.internal.input.Values;
import dev.fiberlab.path.internal.network.Link;
import dev.fiberlab.path.internal.network.Node;
import dev.fiberlab.path.internal.network.Topology;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes fiberlab's own format, one line for each node and link. Reading the text gives an equal topology. */
public final class TopologyWriter {
    /** Names that every YAML parser, of version 1.1 too, takes for text. */
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)\\p{L}[\\p{L}\\d._-]*");

    private TopologyWriter() {}

    public static String toYaml(Topology topology) {
        Defaults standard = Defaults.STANDARD;
        Defaults defaults = new Defaults(
                commonest(topology.links(), Link::wavelengths, standard.wavelengths()),
                commonest(topology.links(), Link::fibers, standard.fibers()),
                topology.capacity(),
                commonest(topology.nodes(), Node::transceivers, standard.transceivers()),
                commonest(topology.nodes(), Node::conversion, standard.conversion()),
                commonest(topology.nodes(), Node::splitting, standard.splitting()));
        StringBuilder yaml = new StringBuilder();
        yaml.append("version: " + YamlTopologyReader.VERSION + "\nname: " + text(topology.name()) + "\n");
        yaml.append(String.format(
                Locale.ROOT,
                "defaults: {wavelengths: %d, fibers: %d, capacity: %d, transceivers: %s, conversion: %s, splitting: %b}",
                defaults.wavelengths(),
                defaults.fibers(),
                defaults.capacity(),
                Values.formatTransceivers(defaults.transceivers()),
                text(defaults.conversion().toString()),
                defaults.splitting()));
        yaml.append("\nnodes:\n");
        topology.nodes().forEach(node -> yaml.append(node(node, defaults)));
        yaml.append(topology.links().isEmpty() ? "links: []\n" : "links:\n");
        topology.links().forEach(link -> yaml.append(link(link, topology.nodes(), defaults)));
        return yaml.toString();
    }

    private static String node(Node node, Defaults defaults) {
        StringJoiner entry = entry(node.id());
        if (node.position() != null) {
            entry.add("lon: " + Numbers.format(node.position().lon()))
                    .add("lat: " + Numbers.format(node.position().lat()));
        }
        if (!node.conversion().equals(defaults.conversion())) {
            entry.add("conversion: " + text(node.conversion().toString()));
        }
        if (node.transceivers() != defaults.transceivers()) {
            entry.add("transceivers: " + Values.formatTransceivers(node.transceivers()));
        }
        if (node.splitting() != defaults.splitting()) {
            entry.add("splitting: " + node.splitting());
        }
        return entry.toString();
    }

    private static String link(Link link, List<Node> nodes, Defaults defaults) {
        StringJoiner entry = entry(link.id())
                .add("a: " + text(nodes.get(link.a()).id()))
                .add("b: " + text(nodes.get(link.b()).id()))
                .add("km: " + Numbers.format(link.km()));
        if (link.wavelengths() != defaults.wavelengths()) {
            entry.add("wavelengths: " + link.wavelengths());
        }
        if (link.fibers() != defaults.fibers()) {
            entry.add("fibers: " + link.fibers());
        }
        if (!link.srlgs().isEmpty()) {
            entry.add(
                    link.srlgs().stream().map(TopologyWriter::text).collect(Collectors.joining(", ", "srlgs: [", "]")));
        }
        if (link.oneWay()) {
            entry.add("one_way: true");
        }
        return entry.toString();
    }

    private static StringJoiner entry(String id) {
        return new StringJoiner(", ", "  - {", "}\n").add("id: " + text(id));
    }

    /** A JSON string is also a YAML string. */
    private static String text(String name) {
        return PLAIN.matcher(name).matches()
                ? name
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + '"';
    }

    private static <T, V> V commonest(List<T> items, Function<T, V> property, V fallback) {
        return items.stream()
                .collect(Collectors.groupingBy(property, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(fallback);
    }
}
