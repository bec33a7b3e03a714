package dev.fiberlab.path.internal.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What is up, free and lit in a network. Each setter changes what it names and nothing else, so the caller does the
 * accounting. A lightpath is known by a handle, a small number that is given out again after its removal. Methods that
 * take a handle or a packed hop trust it.
 *
 * <p>Not thread-safe.
 */
public final class NetworkState {
    /** Keeps the length of any route, in meters, inside the bits that a search has for a cost. */
    private static final long MAX_LINK_KM = 1_000_000;

    private final Topology topology;
    private final FreeWavelengths channels;
    private final VirtualTopology lightpaths;
    private final int[][] arcsFrom;
    private final int[] heads;
    private final int[] conversionRanges;
    private final long[] linkMeters;
    private final boolean[] arcUp;
    private final int[] freeTransmitters;
    private final int[] freeReceivers;

    /** Starts with every arc up, everything free and no lightpath. */
    public NetworkState(Topology topology) {
        this.topology = topology;
        channels = new FreeWavelengths(topology);
        lightpaths = new VirtualTopology(topology.nodes().size());
        heads = IntStream.range(0, topology.arcLimit()).map(topology::to).toArray();
        Map<Integer, List<Integer>> byTail = topology.arcs().boxed().collect(Collectors.groupingBy(topology::from));
        arcsFrom = new int[topology.nodes().size()][];
        Arrays.setAll(
                arcsFrom,
                node -> byTail.getOrDefault(node, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
        conversionRanges = topology.nodes().stream()
                .mapToInt(node -> node.conversion().range())
                .toArray();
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

    public long pack(Hop hop) {
        return PackedHop.of(topology, hop);
    }

    public int nodeCount() {
        return arcsFrom.length;
    }

    /** In ascending order, up or not. Do not change the array. */
    public int[] arcsFrom(int node) {
        return arcsFrom[node];
    }

    /** The node that an arc leads to. */
    public int head(int arc) {
        return heads[arc];
    }

    public int tail(int arc) {
        return heads[arc ^ 1];
    }

    public int conversionRange(int node) {
        return conversionRanges[node];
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
        channels.checkExists(arc, fiber, wavelength);
        return channels.isFree(arc, fiber, wavelength);
    }

    public boolean isChannelFree(long hop) {
        return channels.isFree(PackedHop.arc(hop), PackedHop.fiber(hop), PackedHop.wavelength(hop));
    }

    public void setChannelFree(int arc, int fiber, int wavelength, boolean free) {
        channels.checkExists(arc, fiber, wavelength);
        channels.setFree(arc, fiber, wavelength, free);
    }

    public void setChannelFree(long hop, boolean free) {
        channels.setFree(PackedHop.arc(hop), PackedHop.fiber(hop), PackedHop.wavelength(hop), free);
    }

    /** On every fiber of the network, from the first wavelength up to but not including the second. */
    public void setWavelengthsFree(int from, int to, boolean free) {
        topology.arcs().forEach(arc -> {
            Link link = topology.linkAlong(arc);
            for (int fiber = 0; fiber < link.fibers(); fiber++) {
                for (int wavelength = from; wavelength < Math.min(to, link.wavelengths()); wavelength++) {
                    channels.setFree(arc, fiber, wavelength, free);
                }
            }
        });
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

    /** Over all fibers of the arc. */
    public int freeChannels(int arc) {
        return channels.freeOn(arc);
    }

    /** On how many fibers of the whole network the wavelength is taken. */
    public int usage(int wavelength) {
        return channels.takenOf(wavelength);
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

    /** Frees the transmitter and the receiver of one lightpath, or takes them. */
    public void setEndsFree(int source, int target, boolean free) {
        freeTransmitters[source] += free ? 1 : -1;
        freeReceivers[target] += free ? 1 : -1;
    }

    /** Adds a lightpath, younger than all others, and returns its handle. Takes no channel and no transceiver. */
    public int addLightpath(List<Hop> hops, int freeCapacity) {
        if (hops.isEmpty()) {
            throw new IllegalArgumentException("a lightpath needs at least one hop");
        }
        for (int i = 0; i < hops.size(); i++) {
            Hop hop = hops.get(i);
            channels.checkExists(topology.arc(hop), hop.fiber(), hop.wavelength());
            if (i > 0 && hops.get(i - 1).to() != hop.from()) {
                throw new IllegalArgumentException(
                        "hop " + i + " does not start where the one before it ends: " + hops);
            }
        }
        return addLightpath(PackedHop.of(topology, hops), 0, hops.size(), freeCapacity);
    }

    /** The same, from a stretch of packed hops. */
    public int addLightpath(long[] hops, int first, int count, int freeCapacity) {
        int handle = lightpaths.add(tail(PackedHop.arc(hops[first])), hops, first, count);
        long meters = 0;
        for (int i = first; i < first + count; i++) {
            meters += arcMeters(PackedHop.arc(hops[i]));
        }
        lightpaths.meters[handle] = meters;
        lightpaths.target[handle] = head(PackedHop.arc(hops[first + count - 1]));
        lightpaths.freeCapacity[handle] = freeCapacity;
        return handle;
    }

    /** Frees no channel and no transceiver. */
    public void removeLightpath(int handle) {
        lightpaths.remove(handle);
    }

    public boolean hasLightpath(int handle) {
        return lightpaths.contains(handle);
    }

    public int freeCapacity(int handle) {
        return lightpaths.freeCapacity[handle];
    }

    public void setFreeCapacity(int handle, int units) {
        lightpaths.freeCapacity[handle] = units;
    }

    public int hopCount(int handle) {
        return lightpaths.hopCount[handle];
    }

    /** The first {@link #hopCount} entries are the lightpath's. Do not change the array. */
    public long[] packedHops(int handle) {
        return lightpaths.hops[handle];
    }

    public List<Hop> hops(int handle) {
        return PackedHop.unpack(topology, packedHops(handle), 0, hopCount(handle));
    }

    public int source(int handle) {
        return lightpaths.source[handle];
    }

    public int target(int handle) {
        return lightpaths.target[handle];
    }

    public long lightpathMeters(int handle) {
        return lightpaths.meters[handle];
    }

    public int lightpathCount() {
        return lightpaths.size();
    }

    public int lightpathCountFrom(int node) {
        return lightpaths.leavingCount[node];
    }

    /** The first {@link #lightpathCountFrom} entries are the handles, oldest first. Do not change the array. */
    public int[] lightpathsFrom(int node) {
        return lightpaths.leaving[node];
    }

    private static long meters(Link link) {
        if (!(link.km() >= 0 && link.km() <= MAX_LINK_KM)) {
            throw new IllegalArgumentException(
                    "link " + link.id() + " must be 0 to " + MAX_LINK_KM + " km long, but is " + link.km());
        }
        return Math.round(link.km() * 1000);
    }
}
