package dev.fiberlab.orchestrator.internal.formats.topology;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the names that users type into indexes of a topology, or throws {@link BadInputException}. Immutable. */
public final class TopologyNames {
    private final Topology topology;
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final Map<String, Integer> links = new LinkedHashMap<>();

    public TopologyNames(Topology topology) {
        this.topology = topology;
        topology.nodes().forEach(node -> nodes.put(node.id(), nodes.size()));
        topology.links().forEach(link -> links.put(link.id(), links.size()));
    }

    public int node(String id) {
        return lookUp("node", id, nodes);
    }

    public boolean isNode(String id) {
        return nodes.containsKey(Names.normalize(id));
    }

    /** Whether the text is a link's id, or an {@code A:B} that fits at least one link. */
    public boolean isLink(String text) {
        String name = Names.normalize(text);
        return links.containsKey(name)
                || IntStream.range(0, name.length())
                        .filter(at -> name.charAt(at) == ':'
                                && isNode(name.substring(0, at))
                                && isNode(name.substring(at + 1)))
                        .anyMatch(at -> !between(node(name.substring(0, at)), node(name.substring(at + 1)))
                                .isEmpty());
    }

    /** A link by its id or, failing that, as {@code A:B} with the ends in either order. */
    public int link(String text) {
        String name = Names.normalize(text);
        if (links.containsKey(name) || !name.contains(":")) {
            return lookUp("link", name, links);
        }
        Set<Integer> matches = new TreeSet<>();
        String failure = Suggestions.unknown("link", name, links.keySet());
        int mostEndsKnown = -1;
        // Node names may hold colons, so every colon is tried as the divider.
        for (int colon = name.indexOf(':'); colon >= 0; colon = name.indexOf(':', colon + 1)) {
            String left = name.substring(0, colon).strip();
            String right = name.substring(colon + 1).strip();
            List<String> unknown = Stream.of(left, right)
                    .filter(end -> !nodes.containsKey(end))
                    .toList();
            if (unknown.isEmpty()) {
                matches.addAll(between(node(left), node(right)));
            }
            if (2 - unknown.size() > mostEndsKnown) {
                mostEndsKnown = 2 - unknown.size();
                failure = unknown.isEmpty()
                        ? noLink(left, right)
                        : "in the link " + Names.quote(name) + ", "
                                + Suggestions.unknown("node", unknown.get(0), nodes.keySet());
            }
        }
        if (matches.isEmpty()) {
            throw new BadInputException(failure);
        }
        if (matches.size() > 1) {
            throw new BadInputException(Names.quote(name) + " fits " + matches.size() + " links; name one by its id: "
                    + matches.stream()
                            .map(link -> topology.links().get(link).id())
                            .collect(Collectors.joining(", ")));
        }
        return matches.iterator().next();
    }

    public static int lookUp(String kind, String id, Map<String, Integer> indexes) {
        Integer index = indexes.get(Names.normalize(id));
        if (index == null) {
            throw new BadInputException(Suggestions.unknown(kind, id, indexes.keySet()));
        }
        return index;
    }

    /** The links that join two nodes, whichever way they run. */
    public List<Integer> between(int a, int b) {
        return IntStream.range(0, topology.arcLimit())
                .filter(arc -> topology.from(arc) == a && topology.to(arc) == b)
                .mapToObj(Topology::linkOf)
                .toList();
    }

    /** Says that no link joins two nodes, and where the first one's links lead. */
    public String noLink(String left, String right) {
        int node = node(left);
        String neighbors = IntStream.range(0, topology.arcLimit())
                .filter(arc -> topology.from(arc) == node)
                .mapToObj(arc -> topology.nodes().get(topology.to(arc)).id())
                .distinct()
                .collect(Collectors.joining(", "));
        return "no link joins " + Names.quote(left) + " and " + Names.quote(right)
                + (neighbors.isEmpty() ? "" : "; " + left + " has links to " + neighbors);
    }
}
