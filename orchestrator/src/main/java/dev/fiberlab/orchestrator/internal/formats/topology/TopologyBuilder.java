package dev.fiberlab.orchestrator.internal.formats.topology;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.orchestrator.internal.formats.text.FileLimits;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects a file's nodes and links, and holds them to the rules that are the same in every format. */
public final class TopologyBuilder {
    /** The id of a link that is to be named after its ends. */
    public static final String UNNAMED = "";

    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<String, Integer> nodeIndexes = new LinkedHashMap<>();
    private final Map<String, Location> nodeLocations = new HashMap<>();
    private final Map<String, Location> linkLocations = new HashMap<>();
    private final Map<String, Integer> copies = new HashMap<>();

    public void addNode(Location location, Node node) {

        claim(nodeLocations, "node", node.id(), location);
        nodeIndexes.put(node.id(), nodes.size());
        nodes.add(node);
    }

    public int indexOf(String nodeId) {
        return TopologyNames.lookUp("node", nodeId, nodeIndexes);
    }

    public Node node(int index) {
        return nodes.get(index);
    }

    public void addLink(Location location, Link link) {

        if (link.a() == link.b()) {
            throw location.error("the link joins " + Names.quote(node(link.a()).id()) + " to itself");
        }
        if (!(link.km() <= EquipmentValues.MAX_KM)) {
            throw location.error("the link is longer than " + Numbers.format(EquipmentValues.MAX_KM) + " km");
        }
        if (!link.id().equals(UNNAMED)) {
            claim(linkLocations, "link", link.id(), location);
        }
        links.add(link);
    }

    public Topology build(Location whole, String name, int capacity) {
        requireWithinLimits(whole, nodes.size(), links.size());
        Set<String> taken = new HashSet<>(linkLocations.keySet());
        List<Link> named = new ArrayList<>();
        for (Link link : links) {
            named.add(link.id().equals(UNNAMED) ? withFreshId(link, taken) : link);
        }
        return new Topology(name, capacity, nodes, named);
    }

    /** The name of a network whose file gives none. */
    public static String nameOf(TextFile file) {
        String stem = Names.printable(Names.normalize(file.stem()));
        return stem.isEmpty() ? "network" : stem;
    }

    /** Ids come from the ends, not the position in the file, so editing other links leaves them alone. */
    private Link withFreshId(Link link, Set<String> taken) {
        String ends = node(link.a()).id() + "-" + node(link.b()).id();
        String id = ends;
        while (!taken.add(id)) {
            id = ends + "." + (1 + copies.merge(ends, 1, Integer::sum));
        }
        return new Link(
                id, link.a(), link.b(), link.km(), link.wavelengths(), link.fibers(), link.srlgs(), link.oneWay());
    }

    private static void claim(Map<String, Location> claimed, String kind, String id, Location location) {
        Location earlier = claimed.putIfAbsent(id, location);
        if (earlier != null) {
            throw repeated(kind, id, location, earlier);
        }
    }

    public static BadInputException repeated(String kind, String id, Location location, Location earlier) {
        return location.error(
                "the " + kind + " id " + Names.quote(id) + " is repeated; it is first on line " + earlier.line());
    }

    /** Readers call this as soon as they can count, before they look into any entry. */
    public static void requireWithinLimits(Location location, int nodes, int links) {
        requireAtMost(location, nodes, FileLimits.MAX_NODES, "nodes");
        requireAtMost(location, links, FileLimits.MAX_LINKS, "links");
    }

    private static void requireAtMost(Location location, int count, int limit, String things) {
        if (count > limit) {
            throw location.error("the network has " + count + " " + things + ", and the limit is " + limit);
        }
    }
}
