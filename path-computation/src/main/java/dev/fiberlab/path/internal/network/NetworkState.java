package dev.fiberlab.path.internal.network;

import java.util.List;

/**
 * What is up, free and lit in a network. Each setter changes what it names and nothing else, so the caller does the
 * accounting. A lightpath is known by a handle, a small number that is given out again after its removal.
 *
 * <p>Not thread-safe.
 */
public final class NetworkState {
    /** Keeps the length of any route, in meters, far inside a long. */
    private static final long MAX_LINK_KM = 1_000_000_000;

    private final Topology topology;
    private final Channels channels;
    private final VirtualTopology lightpaths;
    private final long[] linkMeters;
    private final boolean[] arcUp;
    private final int[] freeTransmitters;
    private final int[] freeReceivers;

    /** Starts with every arc up, everything free and no lightpath. */
    public NetworkState(Topology topology) {
        this.topology = topology;
        channels = new Channels(topology);
        lightpaths = new VirtualTopology(topology.nodes().size());
        linkMeters = topology.links().stream().mapToLong(NetworkState::meters).toArray();
        arcUp = new boolean[topology.arcLimit()];
        for (int arc = 0; arc < arcUp.length; arc++) {
            arcUp[arc] = topology.hasArc(arc);
        }
        freeTransmitters =
                topology.nodes().stream().mapToInt(Node::transceivers).toArray();
        freeReceivers = freeTransmitters.clone();
    }

    public Topology topology() {
        return topology;
    }

    /** The length of an arc, rounded so that sums compare exactly. */
    public long arcMeters(int arc) {
        return linkMeters[Topology.linkOf(arc)];
    }

    public boolean isArcUp(int arc) {
        return arcUp[arc];
    }

    /** Affects new lightpaths only. The way back over a one-way link is never up. */
    public void setArcUp(int arc, boolean up) {
        arcUp[arc] = up && topology.hasArc(arc);
    }

    public boolean isChannelFree(int arc, int fiber, int wavelength) {
        return channels.isFree(arc, fiber, wavelength);
    }

    public void setChannelFree(int arc, int fiber, int wavelength, boolean free) {
        channels.setFree(arc, fiber, wavelength, free);
    }

    /** The most wavelengths that any fiber has. */
    public int bandWidth() {
        return channels.bandWidth();
    }

    /** A bit for each of the 64 wavelengths from {@code 64 * word} on that is free on some fiber of the arc. */
    public long freeWavelengths(int arc, int word) {
        return channels.bundle(arc, word);
    }

    /** A bit for each fiber of the arc on which the wavelength is free. */
    public long freeFibers(int arc, int wavelength) {
        return channels.freeFibers(arc, wavelength);
    }

    public int freeTransmitters(int node) {
        return freeTransmitters[node];
    }

    public void setFreeTransmitters(int node, int count) {
        freeTransmitters[node] = count;
    }

    public int freeReceivers(int node) {
        return freeReceivers[node];
    }

    public void setFreeReceivers(int node, int count) {
        freeReceivers[node] = count;
    }

    /** Adds a lightpath, younger than all others, and returns its handle. Takes no channel and no transceiver. */
    public int addLightpath(List<Hop> hops, int freeCapacity) {
        if (hops.isEmpty()) {
            throw new IllegalArgumentException("a lightpath needs at least one hop");
        }
        long lengthMeters = 0;
        for (int i = 0; i < hops.size(); i++) {
            Hop hop = hops.get(i);
            channels.checkExists(hop.arc(), hop.fiber(), hop.wavelength());
            if (i > 0 && topology.to(hops.get(i - 1).arc()) != topology.from(hop.arc())) {
                throw new IllegalArgumentException(
                        "hop " + i + " does not start where the one before it ends: " + hops);
            }
            lengthMeters += arcMeters(hop.arc());
        }
        int source = topology.from(hops.get(0).arc());
        int target = topology.to(hops.get(hops.size() - 1).arc());
        return lightpaths.add(hops, source, target, lengthMeters, freeCapacity);
    }

    /** Frees no channel and no transceiver. */
    public void removeLightpath(int handle) {
        lightpaths.remove(handle);
    }

    public boolean hasLightpath(int handle) {
        return lightpaths.contains(handle);
    }

    public int freeCapacity(int handle) {
        return lightpaths.get(handle).freeCapacity;
    }

    public void setFreeCapacity(int handle, int units) {
        lightpaths.get(handle).freeCapacity = units;
    }

    public List<Hop> hops(int handle) {
        return lightpaths.get(handle).hops;
    }

    public int source(int handle) {
        return lightpaths.get(handle).source;
    }

    public int target(int handle) {
        return lightpaths.get(handle).target;
    }

    public long lightpathMeters(int handle) {
        return lightpaths.get(handle).lengthMeters;
    }

    public int lightpathCount() {
        return lightpaths.size();
    }

    public int lightpathCountFrom(int node) {
        return lightpaths.countFrom(node);
    }

    /** The handle of a lightpath that starts at the node. Index 0 is the oldest. */
    public int lightpathFrom(int node, int index) {
        return lightpaths.handleFrom(node, index);
    }

    private static long meters(Link link) {
        if (!(link.km() >= 0 && link.km() <= MAX_LINK_KM)) {
            throw new IllegalArgumentException(
                    "link " + link.id() + " must be 0 to " + MAX_LINK_KM + " km long, but is " + link.km());
        }
        return Math.round(link.km() * 1000);
    }
}
