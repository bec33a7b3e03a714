package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * The layered auxiliary graph of Zhu, Zang, Zhu and Mukherjee, as Yao and Ramamurthy describe it: an input and an
 * output vertex for each node in each wavelength's layer, and above them a layer of lightpaths. It is built once, and
 * only its lightpath edges change.
 */
final class LayeredGraph {
    enum Kind {
        LIGHTPATH,
        TRANSMITTER,
        RECEIVER,
        ARC,
        THROUGH
    }

    /** Edges are equal only to themselves, since many differ in nothing but their ends. */
    static final class Edge {
        final Kind kind;
        /** The lightpath, node or arc. */
        final int subject;

        final int wavelength;

        Edge(Kind kind, int subject, int wavelength) {
            this.kind = kind;
            this.subject = subject;
            this.wavelength = wavelength;
        }
    }

    /** A node's vertex in the lightpath layer has the node's own number. */
    final Graph<Integer, Edge> graph = new DirectedPseudograph<>(null, null, false);

    private final NetworkState state;
    private final Map<Integer, Edge> lightpathEdges = new LinkedHashMap<>();

    LayeredGraph(NetworkState state) {
        this.state = state;
        IntStream.range(0, converter(state.nodeCount())).forEach(graph::addVertex);
        for (int node = 0; node < state.nodeCount(); node++) {
            for (int wavelength = 0; wavelength < state.bandWidth(); wavelength++) {
                graph.addEdge(node, output(node, wavelength), new Edge(Kind.TRANSMITTER, node, wavelength));
                graph.addEdge(input(node, wavelength), node, new Edge(Kind.RECEIVER, node, wavelength));
                addThrough(node, wavelength);
                for (int arc : state.arcsFrom(node)) {
                    graph.addEdge(
                            output(node, wavelength),
                            input(state.head(arc), wavelength),
                            new Edge(Kind.ARC, arc, wavelength));
                }
            }
        }
    }

    private void addThrough(int node, int wavelength) {
        int range = state.conversionRange(node);
        if (range >= state.bandWidth()) {
            graph.addEdge(input(node, wavelength), converter(node), new Edge(Kind.THROUGH, node, wavelength));
            graph.addEdge(converter(node), output(node, wavelength), new Edge(Kind.THROUGH, node, wavelength));
            return;
        }
        for (int out = Math.max(0, wavelength - range);
                out <= Math.min(state.bandWidth() - 1, wavelength + range);
                out++) {
            graph.addEdge(input(node, wavelength), output(node, out), new Edge(Kind.THROUGH, node, out));
        }
    }

    /** Brings the lightpath layer up to date with the state. */
    void update() {
        lightpathEdges.values().removeIf(edge -> {
            boolean stands = state.hasLightpath(edge.subject)
                    && graph.getEdgeSource(edge) == state.source(edge.subject)
                    && graph.getEdgeTarget(edge) == state.target(edge.subject);
            return !stands && graph.removeEdge(edge);
        });
        for (int node = 0; node < state.nodeCount(); node++) {
            for (int i = 0; i < state.lightpathCountFrom(node); i++) {
                int lightpath = state.lightpathsFrom(node)[i];
                if (!lightpathEdges.containsKey(lightpath)) {
                    var edge = new Edge(Kind.LIGHTPATH, lightpath, 0);
                    lightpathEdges.put(lightpath, edge);
                    graph.addEdge(node, state.target(lightpath), edge);
                }
            }
        }
    }

    private int input(int node, int wavelength) {
        return state.nodeCount() * (1 + 2 * wavelength) + node;
    }

    private int output(int node, int wavelength) {
        return input(node, wavelength) + state.nodeCount();
    }

    /** One vertex stands for the W squared edges of full conversion. */
    private int converter(int node) {
        return input(node, state.bandWidth());
    }
}
