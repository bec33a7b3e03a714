package dev.fiberlab.path.internal.core.pce;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.protection.Reserves;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link NetworkState} and its {@link Reserves} for the search. In it, a resource is free only if flooding shows
 * it as free and no lightpath that counts claims it.
 */
final class TedView {
    private final Advertisements adverts;
    private final Collection<KnownLightpath> lightpaths;
    private final Claims claims = new Claims();
    private final Map<Integer, KnownLightpath> byHandle = new HashMap<>();
    /** Null from a change in the shape of the network until the next search. */
    private @Nullable NetworkState state;

    private Reserves reserves;

    /** The collection of lightpaths is a live view, oldest first. */
    TedView(Advertisements adverts, Collection<KnownLightpath> lightpaths) {
        this.adverts = adverts;
        this.lightpaths = lightpaths;
        reserves = new Reserves(adverts.risks);
    }

    void invalidate() {
        state = null;
    }

    NetworkState state() {
        if (state == null) {
            var rebuilt = new NetworkState(adverts.topology());
            state = rebuilt;
            reserves = new Reserves(adverts.risks);
            Topology topology = rebuilt.topology();
            IntStream.range(0, topology.nodes().size()).forEach(this::refreshNode);
            for (int arc = 0; arc < topology.arcLimit(); arc++) {
                refreshLink(Topology.linkOf(arc));
                refreshChannels(Topology.linkOf(arc), topology.from(arc));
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

    /** Of the last {@link #state}. */
    Reserves reserves() {
        return reserves;
    }

    KnownLightpath lightpath(int handle) {
        return requireNonNull(byHandle.get(handle));
    }

    void refreshNode(int node) {
        NodeAdvertisement advert = adverts.node(node);
        if (state != null && advert != null) {
            int all = advert.transceivers();
            state.setFreeTransmitters(
                    node, Math.max(0, Math.min(advert.freeTransmitters(), all - claims.transmitters(node))));
            state.setFreeReceivers(node, Math.max(0, Math.min(advert.freeReceivers(), all - claims.receivers(node))));
        }
    }

    void refreshLink(int link) {
        if (state != null && link < state.topology().links().size()) {
            Link shape = state.topology().links().get(link);
            state.setArcUp(2 * link, shape.a() != shape.b() && adverts.isUp(link, shape.a()));
            state.setArcUp(2 * link + 1, shape.a() != shape.b() && adverts.isUp(link, shape.b()));
        }
    }

    void refreshChannels(int link, int from) {
        LinkAdvertisement advert = adverts.end(link, from);
        if (advert != null) {
            var all = new BitSet();
            all.set(0, advert.fibers() * advert.wavelengths());
            refreshChannels(link, from, all);
        }
    }

    void refreshChannels(int link, int from, BitSet bits) {
        LinkAdvertisement advert = adverts.end(link, from);
        if (advert != null) {
            bits.stream()
                    .forEach(bit -> refreshChannel(new Hop(
                            link, from, advert.neighbor(), bit / advert.wavelengths(), bit % advert.wavelengths())));
        }
    }

    void refreshChannel(Hop hop) {
        LinkAdvertisement advert = adverts.end(hop.link(), hop.from());
        if (state != null && advert != null && state.topology().has(hop)) {
            long channel = state.pack(hop);
            boolean works = !adverts.isFiberDark(hop);
            state.setChannelFree(channel, works && advert.free().get(advert.bit(hop)) && !claims.covers(hop));
            reserves.setSharers(channel, works ? claims.sharedRisks(hop) : null);
        }
    }

    /** After any change to it. If its hops have changed, it must have been {@link #withdraw withdrawn} first. */
    void refreshLightpath(KnownLightpath lightpath) {
        setClaim(lightpath, lightpath.counts() ? claimOf(lightpath) : null);
        if (state == null || !lightpath.isOffered()) {
            withdraw(lightpath);
            return;
        }
        Topology topology = state.topology();
        if (lightpath.handle == KnownLightpath.ABSENT) {
            if (!lightpath.hops.stream().allMatch(hop -> topology.has(hop))) {
                return;
            }
            lightpath.handle = state.addLightpath(lightpath.hops, 0);
            byHandle.put(lightpath.handle, lightpath);
        }
        state.setFreeCapacity(lightpath.handle, lightpath.free(topology.capacity()));
        reserves.setLightpath(lightpath.handle, lightpath.counted.pool, lightpath.recovery, lightpath.lacksBackup());
    }

    private Claims.Claim claimOf(KnownLightpath lightpath) {
        int head = lightpath.head;
        int tail = lightpath.tail;
        if (lightpath.recovery != null && !lightpath.sharedFor.isEmpty()) {
            BitSet risks = adverts.risksOf(new ServiceSpec(head, tail, 1, lightpath.recovery), lightpath.sharedFor);
            return new Claims.Claim(head, tail, lightpath.hops, lightpath.spare, risks);
        }
        List<Hop> owned = new ArrayList<>(lightpath.hops);
        owned.addAll(lightpath.spare);
        return new Claims.Claim(head, tail, owned, List.of(), new BitSet());
    }

    private void setClaim(KnownLightpath lightpath, Claims.@Nullable Claim claim) {
        if (!Objects.equals(claim, lightpath.claim)) {
            count(lightpath.claim, -1);
            count(claim, 1);
            lightpath.claim = claim;
        }
    }

    void count(Claims.@Nullable Claim claim, int change) {
        if (claim != null) {
            claims.add(claim, change);
            claim.owned().forEach(this::refreshChannel);
            claim.shared().forEach(this::refreshChannel);
            refreshNode(claim.head());
            refreshNode(claim.tail());
        }
    }

    /** Takes it from the search. Its claim stays. */
    void withdraw(KnownLightpath lightpath) {
        if (state != null && lightpath.handle != KnownLightpath.ABSENT) {
            state.removeLightpath(lightpath.handle);
            reserves.removeLightpath(lightpath.handle);
            byHandle.remove(lightpath.handle);
        }
        lightpath.handle = KnownLightpath.ABSENT;
    }

    void removeLightpath(KnownLightpath lightpath) {
        withdraw(lightpath);
        setClaim(lightpath, null);
    }
}
