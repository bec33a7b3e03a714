package dev.fiberlab.path.internal.core.ledger;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is up, free and lit in a network: the index that a {@link Ledger} derives for searches, in arrays and bit sets. A
 * lightpath is known by a handle, a small number that is given out again after its removal. Methods that take a handle or
 * a {@link PackedHop} trust it.
 *
 * <p>Only the ledger changes it. Each setter changes what it names and nothing else. Not thread-safe.
 */
public final class NetworkState {
    /** Keeps the length of any route, in meters, inside the bits that a search has for a cost. */
    private static final long MAX_LINK_KM = 1_000_000;

    private static final long NOT_MEASURED = -1;

    private final Topology topology;
    private final FreeWavelengths channels;
    private final VirtualTopology lightpaths;
    private final int[][] arcsFrom;
    private final int[] heads;
    private final int[] conversionRanges;
    private final long[] linkMeters;
    private final boolean[] arcUp;
    final int[] freeTransmitters;
    final int[] freeReceivers;

    /** By packed slot, the risks of the working hops whose backups share it, if another may join them. */
    private final Map<Long, BitSet> sharedChannels = new HashMap<>();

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
    void setArcUp(int arc, boolean up) {
        arcUp[arc] = up && topology.hasArc(arc);
    }

    /** Of one slot. */
    public boolean isChannelFree(long hop) {
        return channels.isFree(PackedHop.arc(hop), PackedHop.fiber(hop), PackedHop.wavelength(hop));
    }

    void setChannelFree(long hop, boolean free) {
        channels.setFree(PackedHop.arc(hop), PackedHop.fiber(hop), PackedHop.wavelength(hop), free);
    }

    /** The slots that a backup for these risks may share with others. */
    public void forEachSharable(BitSet workingRisks, LongConsumer action) {
        sharedChannels.forEach((slot, others) -> {
            if (!others.intersects(workingRisks)) {
                action.accept(slot);
            }
        });
    }

    /** Null if no backup may join the slot. Do not change the set. */
    public @Nullable BitSet sharers(long slot) {
        return sharedChannels.get(slot);
    }

    void setSharers(long slot, @Nullable BitSet workingRisks) {
        if (workingRisks == null) {
            sharedChannels.remove(slot);
        } else {
            sharedChannels.put(slot, workingRisks);
        }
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

    public int freeReceivers(int node) {
        return freeReceivers[node];
    }

    /** Adds a lightpath, younger than all others, and returns its handle. The array must not change afterward. */
    int addLightpath(int source, int target, long[] hops, int capacity) {
        int handle = lightpaths.add(source, hops);
        lightpaths.meters[handle] = NOT_MEASURED;
        lightpaths.target[handle] = target;
        lightpaths.capacity[handle] = capacity;
        return handle;
    }

    void removeLightpath(int handle) {
        lightpaths.remove(handle);
    }

    public int capacity(int handle) {
        return lightpaths.capacity[handle];
    }

    public boolean hasLightpath(int handle) {
        return lightpaths.contains(handle);
    }

    public int freeCapacity(int handle) {
        return lightpaths.freeCapacity[handle];
    }

    void setFreeCapacity(int handle, int units) {
        lightpaths.freeCapacity[handle] = units;
    }

    public int hopCount(int handle) {
        return lightpaths.hopCount[handle];
    }

    /** Do not change the array. */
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

    /** Worked out when it is first asked for, since most policies never ask. */
    public long lightpathMeters(int handle) {
        if (lightpaths.meters[handle] == NOT_MEASURED) {
            long meters = 0;
            for (long hop : packedHops(handle)) {
                meters += arcMeters(PackedHop.arc(hop));
            }
            lightpaths.meters[handle] = meters;
        }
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
