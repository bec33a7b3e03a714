package dev.fiberlab.agent.internal.routing;

import dev.fiberlab.agent.internal.environment.Environment;
import dev.fiberlab.agent.internal.environment.Trigger;
import dev.fiberlab.agent.internal.flooding.LinkStateDatabase;
import dev.fiberlab.agent.internal.flooding.LsaKey;
import dev.fiberlab.proto.internal.LinkAdvertisement;
import dev.fiberlab.proto.internal.LsaBody;
import dev.fiberlab.proto.internal.LsaHeader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.Pseudograph;
import org.jspecify.annotations.Nullable;

/** The shortest way to each speaker over the control channels that both of their ends advertise as up. */
public final class ControlRoutes {
    public static final int NO_ROUTE = -1;

    /** Added to each channel's length, since links of no length could otherwise form a forwarding loop. */
    private static final double HOP_KM = 0.001;

    private final int self;
    private final LinkStateDatabase database;
    private final Map<Integer, Double> lengthsKm = new HashMap<>();
    private final Graph<Integer, Integer> channels = new Pseudograph<>(null, null, false);
    private final Map<Integer, Integer> firstLinks = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Trigger announce;
    private @Nullable SingleSourcePaths<Integer, Integer> paths;

    public ControlRoutes(Environment environment, LinkStateDatabase database) {
        this.self = environment.node();
        this.database = database;
        channels.addVertex(self);
        announce = new Trigger(environment.scheduler(), 0, () -> listeners.forEach(Runnable::run));
        database.addListener(this::advertisementChanged);
    }

    /** The listener runs after a control channel has come or gone anywhere. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    private void advertisementChanged(LsaKey key, @Nullable LsaBody before, @Nullable LsaBody after) {
        if (key.kind() != LsaHeader.Kind.LINK) {
            return;
        }
        LinkAdvertisement near = after == null ? LinkAdvertisement.getDefaultInstance() : after.getLink();
        LinkAdvertisement far = near.getControlUp() ? database.farEnd(key.origin(), key.link(), near) : null;
        boolean up = far != null && far.getControlUp();
        if (up == channels.containsEdge(key.link())) {
            return;
        }
        if (up) {
            lengthsKm.put(key.link(), near.getKm() + HOP_KM);
            channels.addVertex(key.origin());
            channels.addVertex(near.getNeighbor());
            channels.addEdge(key.origin(), near.getNeighbor(), key.link());
        } else {
            channels.removeEdge(key.link());
        }
        paths = null;
        firstLinks.clear();
        announce.request();
    }

    /** The link on which to send to another speaker, or {@link #NO_ROUTE}. */
    public int firstLink(int destination) {
        return firstLinks.computeIfAbsent(destination, this::search);
    }

    private int search(int destination) {
        if (destination == self || !channels.containsVertex(destination)) {
            return NO_ROUTE;
        }
        if (paths == null) {
            paths = new DijkstraShortestPath<>(new AsWeightedGraph<>(channels, lengthsKm, false)).getPaths(self);
        }
        GraphPath<Integer, Integer> path = paths.getPath(destination);
        return path == null ? NO_ROUTE : path.getEdgeList().get(0);
    }

    public boolean reaches(int destination) {
        return destination == self || firstLink(destination) != NO_ROUTE;
    }

    public boolean isUp(int link) {
        return channels.containsEdge(link);
    }

    /** Enough for any detour that changing routes can cause, and an end to a packet that loops. */
    int hopLimit() {
        return 4 * channels.vertexSet().size();
    }
}
