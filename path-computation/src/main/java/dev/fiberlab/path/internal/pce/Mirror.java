package dev.fiberlab.path.internal.pce;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.network.Hop;
import dev.fiberlab.path.internal.network.Link;
import dev.fiberlab.path.internal.network.NetworkState;
import dev.fiberlab.path.internal.network.Topology;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link NetworkState} for the search. In it, a resource is free only if flooding shows it as free and no
 * lightpath in use by a counted connection claims it.
 */
final class Mirror {
    private final Adverts adverts;
    private final Collection<KnownLightpath> lightpaths;
    private final Map<FiberHop, Integer> channelClaims = new HashMap<>();
    private final Map<Integer, Integer> transmitterClaims = new HashMap<>();
    private final Map<Integer, Integer> receiverClaims = new HashMap<>();
    private final Map<Integer, KnownLightpath> byHandle = new HashMap<>();
    /** Null from a change in the shape of the network until the next search. */
    private @Nullable NetworkState state;

    /** The collection of lightpaths is a live view, oldest first. */
    Mirror(Adverts adverts, Collection<KnownLightpath> lightpaths) {
        this.adverts = adverts;
        this.lightpaths = lightpaths;
    }

    void invalidate() {
        state = null;
    }

    NetworkState state() {
        if (state == null) {
            var rebuilt = new NetworkState(adverts.topology());
            state = rebuilt;
            Topology topology = rebuilt.topology();
            IntStream.range(0, topology.nodes().size()).forEach(this::refreshNode);
            for (int arc = 0; arc < topology.arcLimit(); arc++) {
                int link = Topology.linkOf(arc);
                Link shape = topology.links().get(link);
                var all = new BitSet();
                all.set(0, shape.fibers() * shape.wavelengths());
                refreshLink(link);
                refreshChannels(link, topology.from(arc), all);
            }
            byHandle.clear();
            for (KnownLightpath lightpath : lightpaths) {
                lightpath.handle = KnownLightpath.ABSENT;
                refreshLightpath(lightpath);
            }
            return rebuilt;
        }
        return state;
    }

    KnownLightpath lightpath(int handle) {
        return requireNonNull(byHandle.get(handle));
    }

    /** Adds a claim on a lightpath's channels and transceivers, or with a change of -1 takes it back. */
    void claim(NamedLightpath path, int change) {
        path.hops().forEach(hop -> count(channelClaims, hop, change));
        count(transmitterClaims, path.head(), change);
        count(receiverClaims, path.tail(), change);
        refreshResources(path);
    }

    private static <K> void count(Map<K, Integer> counts, K key, int change) {
        counts.merge(key, change, (before, added) -> before + added == 0 ? null : before + added);
    }

    void refreshResources(NamedLightpath path) {
        path.hops().forEach(this::refreshChannel);
        refreshNode(path.head());
        refreshNode(path.tail());
    }

    void refreshNode(int node) {
        NodeAdvert advert = adverts.node(node);
        if (state != null && advert != null) {
            state.setFreeTransmitters(
                    node,
                    Math.max(
                            0,
                            Math.min(
                                    advert.freeTransmitters(),
                                    advert.transceivers() - transmitterClaims.getOrDefault(node, 0))));
            state.setFreeReceivers(
                    node,
                    Math.max(
                            0,
                            Math.min(
                                    advert.freeReceivers(),
                                    advert.transceivers() - receiverClaims.getOrDefault(node, 0))));
        }
    }

    void refreshLink(int link) {
        if (state != null && link < state.topology().links().size()) {
            Link shape = state.topology().links().get(link);
            boolean up = shape.a() != shape.b() && adverts.isUp(link, shape.a());
            state.setArcUp(2 * link, up);
            state.setArcUp(2 * link + 1, up);
        }
    }

    void refreshChannels(int link, int from, BitSet bits) {
        LinkAdvert advert = adverts.end(link, from);
        if (advert != null) {
            bits.stream()
                    .forEach(bit -> refreshChannel(new FiberHop(
                            link, from, advert.neighbor(), bit / advert.wavelengths(), bit % advert.wavelengths())));
        }
    }

    private void refreshChannel(FiberHop hop) {
        LinkAdvert advert = adverts.end(hop.link(), hop.from());
        if (state != null && advert != null && exists(state.topology(), hop)) {
            state.setChannelFree(
                    state.topology().arcFrom(hop.link(), hop.from()),
                    hop.fiber(),
                    hop.wavelength(),
                    advert.free().get(advert.bit(hop)) && !channelClaims.containsKey(hop));
        }
    }

    void refreshLightpath(KnownLightpath lightpath) {
        if (state == null) {
            return;
        }
        Topology topology = state.topology();
        int free = lightpath.free(topology.capacity());
        if (lightpath.handle != KnownLightpath.ABSENT) {
            state.setFreeCapacity(lightpath.handle, free);
        } else if (lightpath.path.hops().stream().allMatch(hop -> exists(topology, hop))) {
            lightpath.handle = state.addLightpath(
                    lightpath.path.hops().stream()
                            .map(hop ->
                                    new Hop(topology.arcFrom(hop.link(), hop.from()), hop.fiber(), hop.wavelength()))
                            .toList(),
                    free);
            byHandle.put(lightpath.handle, lightpath);
        }
    }

    void removeLightpath(KnownLightpath lightpath) {
        if (state != null && lightpath.handle != KnownLightpath.ABSENT) {
            state.removeLightpath(lightpath.handle);
            byHandle.remove(lightpath.handle);
        }
        lightpath.handle = KnownLightpath.ABSENT;
    }

    private static boolean exists(Topology topology, FiberHop hop) {
        if (hop.link() >= topology.links().size()) {
            return false;
        }
        int arc = topology.arcFrom(hop.link(), hop.from());
        return topology.hasArc(arc) && topology.from(arc) == hop.from() && topology.to(arc) == hop.to();
    }
}
