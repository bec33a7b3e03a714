package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a link, narrowed to one direction by {@code >B} and to one fiber by {@code #N}. Names may hold both signs, so
 * every way to divide the text is tried.
 */
final class LinkFaultParser {
    private static final int ALL = -1;
    private static final Pattern FIBER = Pattern.compile("(.+)#([^#>]*)");

    private final Topology topology;
    private final TopologyNames names;

    private record Part(int link, int arc, int fiber) {}

    LinkFaultParser(Topology topology, TopologyNames names) {
        this.topology = topology;
        this.names = names;
    }

    /** A direction or a fiber that is the link's only one is left out of the name. */
    Fault fault(String name) {
        Part part = read(name);
        Link link = topology.links().get(part.link());
        SortedMap<Integer, Long> fibers =
                new TreeMap<>(Fault.ofLink(topology, part.link()).fibersByArc());
        String canonical = link.id();
        if (part.arc() != ALL && !link.oneWay()) {
            fibers.remove(part.arc() ^ 1);
            canonical += ">" + topology.nodes().get(topology.to(part.arc())).id();
        }
        if (part.fiber() != ALL && link.fibers() > 1) {
            fibers.replaceAll((arc, all) -> 1L << part.fiber());
            canonical += "#" + part.fiber();
        }
        return new Fault(canonical, fibers);
    }

    /** What the readings that succeed agree on. If none does, the first one's complaint stands. */
    static <T> T onlyReading(String name, List<Supplier<T>> readings) {
        Set<T> meanings = new HashSet<>();
        List<BadInputException> complaints = new ArrayList<>();
        for (Supplier<T> reading : readings) {
            try {
                meanings.add(reading.get());
            } catch (BadInputException e) {
                complaints.add(e);
            }
        }
        if (meanings.size() > 1) {
            throw new BadInputException(Names.quote(name) + " can be read in " + meanings.size()
                    + " ways; name the link by its ends, as in A:B>B");
        }
        return meanings.stream().findFirst().orElseThrow(() -> complaints.get(0));
    }

    private Part read(String name) {
        List<Supplier<Part>> readings = new ArrayList<>();
        Matcher fiber = FIBER.matcher(name);
        if (fiber.matches()) {
            readings.add(
                    () -> oneFiber(read(fiber.group(1).strip()), fiber.group(2).strip()));
        }
        for (int sign = name.indexOf('>'); sign >= 0; sign = name.indexOf('>', sign + 1)) {
            String left = name.substring(0, sign).strip();
            String right = name.substring(sign + 1).strip();
            if (names.isNode(left)) {
                readings.add(() -> between(left, right));
            }
            readings.add(() -> toward(names.node(right), readLinkOrSuggestNode(left)));
        }
        return readings.isEmpty() || names.isLink(name)
                ? new Part(names.link(name), ALL, ALL)
                : onlyReading(name, readings);
    }

    private Part readLinkOrSuggestNode(String name) {
        if (!names.isLink(name) && name.chars().noneMatch(sign -> ":#>".indexOf(sign) >= 0)) {
            throw new BadInputException(Suggestions.unknown(
                    "node or link",
                    name,
                    Stream.concat(
                                    topology.nodes().stream().map(Node::id),
                                    topology.links().stream().map(Link::id))
                            .toList()));
        }
        return read(name);
    }

    private Part oneFiber(Part part, String number) {
        Link link = topology.links().get(part.link());
        if (part.fiber() != ALL) {
            throw new BadInputException("a fault names one fiber of " + Names.quote(link.id()) + " at most");
        }
        try {
            return new Part(part.link(), part.arc(), Numbers.integer(number, 0, link.fibers() - 1));
        } catch (BadInputException e) {
            throw new BadInputException("the link " + Names.quote(link.id()) + " has no fiber " + Names.quote(number)
                    + "; it has " + link.fibers() + ", counted from 0");
        }
    }

    private Part toward(int node, Part part) {
        Link link = topology.links().get(part.link());
        String end = Names.quote(topology.nodes().get(node).id());
        if (part.arc() != ALL) {
            throw new BadInputException("a fault names one direction of " + Names.quote(link.id()) + " at most");
        }
        if (node != link.a() && node != link.b()) {
            throw new BadInputException("the link " + Names.quote(link.id()) + " does not end at " + end);
        }
        int arc = topology.arcFrom(part.link(), node) ^ 1;
        if (!topology.hasArc(arc)) {
            throw new BadInputException(
                    "the link " + Names.quote(link.id()) + " is one-way, and does not lead to " + end);
        }
        return new Part(part.link(), arc, part.fiber());
    }

    private Part between(String from, String to) {
        int source = names.node(from);
        int target = names.node(to);
        List<Integer> links = names.between(source, target);
        if (links.isEmpty()) {
            throw new BadInputException(names.noLink(from, to));
        }
        List<Integer> leading = links.stream()
                .filter(link -> topology.hasArc(topology.arcFrom(link, source)))
                .toList();
        if (leading.size() > 1) {
            throw new BadInputException(
                    Names.quote(from + ">" + to) + " fits " + leading.size() + " links; name one by its id: "
                            + leading.stream()
                                    .map(link -> topology.links().get(link).id() + ">" + to)
                                    .collect(Collectors.joining(", ")));
        }
        return toward(target, new Part((leading.isEmpty() ? links : leading).get(0), ALL, ALL));
    }
}
