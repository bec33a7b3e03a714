package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.ledger.Risks;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The newest advertisements of nodes and links, and the topology that they add up to. */
final class Advertisements {
    private record End(int link, int node) {}

    /** Outlasts the advertisements, since a link whose agent is silent still lies in its ducts. */
    final Risks risks = new Risks();

    private final NavigableMap<Integer, NodeAdvertisement> nodes = new TreeMap<>();
    private final Map<End, LinkAdvertisement> ends = new HashMap<>();

    @Nullable
    NodeAdvertisement node(int node) {
        return nodes.get(node);
    }

    @Nullable
    LinkAdvertisement end(int link, int node) {
        return ends.get(new End(link, node));
    }

    /** Returns the advertisement that was replaced. */
    @Nullable
    NodeAdvertisement setNode(int node, @Nullable NodeAdvertisement advert) {
        return advert == null ? nodes.remove(node) : nodes.put(node, advert);
    }

    /** Returns the advertisement that was replaced. */
    @Nullable
    LinkAdvertisement setEnd(int link, int node, @Nullable LinkAdvertisement advert) {
        return advert == null ? ends.remove(new End(link, node)) : ends.put(new End(link, node), advert);
    }

    int capacity() {
        return nodes.isEmpty() ? 1 : nodes.firstEntry().getValue().capacity();
    }

    /** RFC 2328 s16.1: a link counts only if both of its ends confirm it. Some fiber from the node must work. */
    boolean isUp(int link, int node) {
        LinkAdvertisement near = end(link, node);
        LinkAdvertisement far = near == null ? null : end(link, near.neighbor());
        return near != null
                && far != null
                && far.neighbor() == node
                && near.lit()
                && far.lit()
                && Long.numberOfTrailingZeros(~far.darkFibers()) < near.fibers();
    }

    /** Whether this end says that the whole link has no light. An end that is silent says nothing. */
    boolean isCut(int link, int node) {
        LinkAdvertisement advert = end(link, node);
        return advert != null && !advert.lit();
    }

    boolean isDark(Hop hop) {
        return isCut(hop.link(), hop.from()) || isCut(hop.link(), hop.to()) || isFiberDark(hop);
    }

    boolean isFiberDark(Hop hop) {
        LinkAdvertisement far = end(hop.link(), hop.to());
        return far != null && hop.isOn(far.darkFibers());
    }

    /**
     * Numbers are kept. A node that is not known stands as one with no transceivers, and a link as a loop at node 0,
     * which no end confirms.
     */
    Topology topology() {
        NavigableMap<Integer, Link> links = new TreeMap<>();
        int nodeCount = nodes.isEmpty() ? 1 : nodes.lastKey() + 1;
        for (Map.Entry<End, LinkAdvertisement> entry : ends.entrySet()) {
            End end = entry.getKey();
            LinkAdvertisement near = entry.getValue();
            LinkAdvertisement far = end(end.link(), near.neighbor());
            if (far != null && near.sends() && (!far.sends() || end.node() < near.neighbor())) {
                links.put(
                        end.link(),
                        new Link(
                                Integer.toString(end.link()),
                                end.node(),
                                near.neighbor(),
                                near.km(),
                                near.wavelengths(),
                                near.fibers(),
                                near.srlgs(),
                                !far.sends()));
                nodeCount = Math.max(nodeCount, Math.max(end.node(), near.neighbor()) + 1);
            }
        }
        return new Topology(
                "advertised",
                capacity(),
                IntStream.range(0, nodeCount).mapToObj(this::describeNode).toList(),
                IntStream.range(0, links.isEmpty() ? 0 : links.lastKey() + 1)
                        .mapToObj(link -> links.getOrDefault(
                                link, new Link(Integer.toString(link), 0, 0, 0, 1, 1, List.of(), true)))
                        .toList());
    }

    private Node describeNode(int node) {
        NodeAdvertisement advert = nodes.get(node);
        return new Node(
                Integer.toString(node),
                null,
                advert == null ? Conversion.NONE : advert.conversion(),
                advert == null ? 0 : advert.transceivers(),
                advert != null && advert.splitting());
    }
}
