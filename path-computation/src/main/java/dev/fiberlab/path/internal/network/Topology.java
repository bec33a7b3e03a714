package dev.fiberlab.path.internal.network;

import java.util.List;

/**
 * A fiber network with nothing on it. Nodes and links are known by their index in these lists.
 *
 * <p>An <em>arc</em> is one direction of a link: arc {@code 2 * link} runs from {@code a} to {@code b}, and arc
 * {@code 2 * link + 1} runs back, unless the link is one-way.
 *
 * @param capacity the traffic units in one wavelength
 */
public record Topology(String name, int capacity, List<Node> nodes, List<Link> links) {
    public Topology {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
    }

    public static int linkOf(int arc) {
        return arc >> 1;
    }

    /** One more than the highest arc number. */
    public int arcLimit() {
        return 2 * links.size();
    }

    public boolean hasArc(int arc) {
        return arc % 2 == 0 || !links.get(linkOf(arc)).oneWay();
    }

    /** The arc of {@code link} that leaves {@code node}. */
    public int arcFrom(int link, int node) {
        return links.get(link).a() == node ? 2 * link : 2 * link + 1;
    }

    public int from(int arc) {
        Link link = links.get(linkOf(arc));
        return arc % 2 == 0 ? link.a() : link.b();
    }

    public int to(int arc) {
        return from(arc ^ 1);
    }
}
