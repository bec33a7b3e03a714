package dev.fiberlab.orchestrator.internal.formats.demands;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.path.internal.core.model.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the nodes of a demand file in a network: by name or, where the names are only numbers, by position. */
final class NodeMatcher {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)(?:node|n|v)?[ _-]?(\\d{1,9})");

    private final TopologyNames names;
    private final Map<String, Integer> others;

    NodeMatcher(LoadedTopology network) {
        names = new TopologyNames(network.topology());
        others = new HashMap<>(network.aliases());
    }

    /** For a file that lists all of its nodes. */
    static NodeMatcher of(List<String> listed, LoadedTopology network, Location file, Consumer<String> warnings) {
        var match = new NodeMatcher(network);
        List<Node> nodes = network.topology().nodes();
        if (listed.stream().allMatch(match::knows)) {
            return match;
        }
        NavigableMap<Integer, String> numbered = new TreeMap<>();
        for (String name : listed) {
            Matcher placeholder = PLACEHOLDER.matcher(name);
            if (placeholder.matches()) {
                numbered.put(Integer.valueOf(placeholder.group(1)), name);
            }
        }
        if (numbered.size() < listed.size()
                || numbered.firstKey() > 1
                || numbered.lastKey() - numbered.firstKey() >= listed.size()) {
            return match;
        }
        if (listed.size() != nodes.size()) {
            throw file.error("its " + listed.size()
                    + " nodes are only numbered, and cannot be matched by position to the network's " + nodes.size());
        }
        numbered.forEach((number, name) -> match.others.put(name, number - numbered.firstKey()));
        warnings.accept(file.describe("its nodes are only numbered, so they are matched by position, the first to "
                + Names.quote(nodes.get(0).id()) + "; give them the network's names to match them by name"));
        return match;
    }

    boolean knows(String name) {
        return names.isNode(name) || others.containsKey(name);
    }

    int node(String name) {
        Integer other = others.get(Names.normalize(name));
        return other != null ? other : names.node(name);
    }
}
