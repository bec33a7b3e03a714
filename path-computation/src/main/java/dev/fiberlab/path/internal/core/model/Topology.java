package dev.fiberlab.path.internal.core.model;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * A fiber network with nothing on it. Nodes and links are known by their index in these lists.
 *
 * <p>An <em>arc</em> is one direction of a link: arc {@code 2 * link} runs from {@code a} to {@code b}, and arc
 * {@code 2 * link + 1} runs back, unless the link is one-way.
 *
 * @param capacity the traffic units that a new lightpath can carry
 */
public record Topology(String name, int capacity, List<Node> nodes, List<Link> links) {
    public Topology {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
    }

    public static int linkOf(int arc) {
        return arc >> 1;
    }

    /** The link that an arc is a direction of. */
    public Link linkAlong(int arc) {
        return links.get(linkOf(arc));
    }

    /** Those that exist, in rising order. */
    public IntStream arcs() {
        return IntStream.range(0, arcLimit()).filter(this::hasArc);
    }

    /** Of all arcs together. */
    public long channels() {
        return arcs().mapToLong(arc -> linkAlong(arc).channels()).sum();
    }

    /** One more than the highest arc number. */
    public int arcLimit() {
        return 2 * links.size();
    }

    public boolean hasArc(int arc) {
        return arc % 2 == 0 || !linkAlong(arc).oneWay();
    }

    /** The arc of {@code link} that leaves {@code node}. */
    public int arcFrom(int link, int node) {
        return links.get(link).a() == node ? 2 * link : 2 * link + 1;
    }

    /** The number of the hop's arc. */
    public int arc(Hop hop) {
        return arcFrom(hop.link(), hop.from());
    }

    public Hop hop(int arc, int fiber, SlotRange slots) {
        return new Hop(linkOf(arc), from(arc), to(arc), fiber, slots);
    }

    public Hop hop(int arc, int fiber, int wavelength) {
        return hop(arc, fiber, SlotRange.ofWavelength(wavelength));
    }

    /** Whether the hop's arc, fiber and slots all exist. */
    public boolean has(Hop hop) {
        if (hop.link() < 0 || hop.link() >= links.size()) {
            return false;
        }
        int arc = arc(hop);
        Link link = links.get(hop.link());
        return hasArc(arc)
                && from(arc) == hop.from()
                && to(arc) == hop.to()
                && hop.fiber() >= 0
                && hop.fiber() < link.fibers()
                && hop.slots().first() >= 0
                && hop.slots().end() <= link.wavelengths();
    }

    /** The most units that {@link Admission} lets into a lightpath that is not lit yet. */
    public int roomInNewLightpath() {
        return Admission.room(capacity, 0);
    }

    /** A light-tree, or with one branch a lightpath. */
    public Lightpath lightTree(List<List<Hop>> branches) {
        return Lightpath.tree(branches, capacity);
    }

    /** What transceivers at the two ends of these hops would make of them. */
    public Lightpath lightpath(List<Hop> hops) {
        return Lightpath.of(hops, capacity);
    }

    public int from(int arc) {
        Link link = linkAlong(arc);
        return arc % 2 == 0 ? link.a() : link.b();
    }

    public int to(int arc) {
        return from(arc ^ 1);
    }

    /** Their indexes, in rising order. */
    public Stream<Integer> linksWhere(Predicate<Link> test) {
        return IntStream.range(0, links.size())
                .filter(link -> test.test(links.get(link)))
                .boxed();
    }

    /** Those with exactly one end among these nodes. */
    public Stream<Integer> linksLeaving(Set<Integer> side) {
        return linksWhere(link -> side.contains(link.a()) != side.contains(link.b()));
    }

    /** In order of first mention. */
    public List<String> srlgs() {
        return links.stream().flatMap(link -> link.srlgs().stream()).distinct().toList();
    }

    /** A new graph whose vertices are the nodes and whose edges are the arcs. */
    public Graph<Integer, Integer> toGraph() {
        Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
        IntStream.range(0, nodes.size()).forEach(graph::addVertex);
        arcs().forEach(arc -> graph.addEdge(from(arc), to(arc), arc));
        return graph;
    }
}
