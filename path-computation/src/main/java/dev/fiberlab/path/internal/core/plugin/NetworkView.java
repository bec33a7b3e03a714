package dev.fiberlab.path.internal.core.plugin;

import dev.fiberlab.path.extension.Arc;
import dev.fiberlab.path.extension.Lightpath;
import dev.fiberlab.path.extension.Network;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A network state as users' code sees it. */
final class NetworkView implements Network {
    record ArcView(NetworkState state, int arc, Link link) implements Arc {
        @Override
        public int from() {
            return state.tail(arc);
        }

        @Override
        public int to() {
            return state.head(arc);
        }

        @Override
        public double km() {
            return link.km();
        }

        @Override
        public boolean isUp() {
            return state.isArcUp(arc);
        }

        @Override
        public int fibers() {
            return link.fibers();
        }

        @Override
        public int wavelengths() {
            return link.wavelengths();
        }

        @Override
        public int freeChannels() {
            return state.freeChannels(arc);
        }

        @Override
        public boolean isFree(int wavelength) {
            return wavelength >= 0 && wavelength < wavelengths() && state.freeFibers(arc, wavelength) != 0;
        }

        @Override
        public String toString() {
            return from() + ">" + to();
        }
    }

    /** The handle may name another lightpath once the request is over. */
    record LightpathView(NetworkView network, int handle, long request) implements Lightpath {
        @Override
        public int source() {
            return network.state.source(current());
        }

        @Override
        public int target() {
            return network.state.target(current());
        }

        @Override
        public int freeCapacity() {
            return network.state.freeCapacity(current());
        }

        @Override
        public List<Arc> arcs() {
            return network.state.hops(current()).stream()
                    .map(hop -> network.arc(network.state.topology().arc(hop)))
                    .toList();
        }

        int current() {
            if (request != network.request) {
                throw new IllegalArgumentException("a lightpath was kept from an earlier request");
            }
            return handle;
        }
    }

    private final NetworkState state;
    private final List<Arc> arcs;
    private final List<List<Arc>> arcsFrom;
    private long request;

    NetworkView(NetworkState state) {
        this.state = state;
        Topology topology = state.topology();
        arcs = IntStream.range(0, topology.arcLimit())
                .<Arc>mapToObj(arc -> new ArcView(state, arc, topology.linkAlong(arc)))
                .toList();
        arcsFrom = IntStream.range(0, state.nodeCount())
                .mapToObj(node ->
                        Arrays.stream(state.arcsFrom(node)).mapToObj(arcs::get).toList())
                .toList();
    }

    void beginRequest() {
        request++;
    }

    Arc arc(int arc) {
        return arcs.get(arc);
    }

    Lightpath lightpath(int handle) {
        return new LightpathView(this, handle, request);
    }

    @Override
    public int nodeCount() {
        return state.nodeCount();
    }

    @Override
    public int capacity() {
        return state.topology().capacity();
    }

    @Override
    public List<Arc> arcsFrom(int node) {
        return arcsFrom.get(node);
    }

    @Override
    public List<Lightpath> lightpathsFrom(int node) {
        return Arrays.stream(state.lightpathsFrom(node), 0, state.lightpathCountFrom(node))
                .mapToObj(this::lightpath)
                .toList();
    }

    @Override
    public int transceivers(int node) {
        return state.topology().nodes().get(node).transceivers();
    }

    @Override
    public int freeTransmitters(int node) {
        return state.freeTransmitters(node);
    }

    @Override
    public int freeReceivers(int node) {
        return state.freeReceivers(node);
    }

    @Override
    public int conversionRange(int node) {
        return state.conversionRange(node);
    }
}
