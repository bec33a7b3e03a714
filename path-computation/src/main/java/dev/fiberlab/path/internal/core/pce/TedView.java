package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.ledger.ChannelStatus;
import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Keeps the PCE's {@link Ledger} in step with the traffic engineering database. In it, a resource is free only if flooding
 * shows it as free and no lightpath that counts claims it.
 */
final class TedView {
    private final Advertisements adverts;
    private final Consumer<Ledger> refill;
    private Ledger ledger;

    /** From a change in the shape of the network until the next search, the ledger has the old shape. */
    private boolean outdated = true;

    /** {@code refill} enters all lightpaths in a new ledger. */
    TedView(Advertisements adverts, Consumer<Ledger> refill) {
        this.adverts = adverts;
        this.refill = refill;
        ledger = new Ledger(adverts.topology(), adverts.risks);
    }

    void invalidate() {
        outdated = true;
    }

    /** To record in. It may have an old shape, since building a new one for each advertisement would take too long. */
    Ledger ledger() {
        return ledger;
    }

    /** To search in. */
    Ledger currentLedger() {
        if (outdated) {
            outdated = false;
            Topology topology = adverts.topology();
            ledger = new Ledger(topology, adverts.risks);
            IntStream.range(0, topology.nodes().size()).forEach(this::refreshNode);
            for (int arc = 0; arc < topology.arcLimit(); arc++) {
                refreshLink(Topology.linkOf(arc));
                refreshChannels(Topology.linkOf(arc), topology.from(arc));
            }
            refill.accept(ledger);
        }
        return ledger;
    }

    void refreshNode(int node) {
        NodeAdvertisement advert = adverts.node(node);
        if (!outdated && advert != null) {
            ledger.limitFreeTransceivers(node, advert.freeTransmitters(), advert.freeReceivers());
        }
    }

    void refreshLink(int link) {
        if (!outdated && link < ledger.topology().links().size()) {
            Link shape = ledger.topology().links().get(link);
            ledger.setArcUp(2 * link, shape.a() != shape.b() && adverts.isUp(link, shape.a()));
            ledger.setArcUp(2 * link + 1, shape.a() != shape.b() && adverts.isUp(link, shape.b()));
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

    /** Flooding will soon show the channel as free. */
    void creditChannel(Hop hop) {
        LinkAdvertisement advert = adverts.end(hop.link(), hop.from());
        if (advert != null) {
            advert.free().set(advert.bit(hop));
            refreshChannel(hop);
        }
    }

    /** Flooding will soon show so many more as free. */
    void creditTransceivers(int node, int transmitters, int receivers) {
        NodeAdvertisement advert = adverts.node(node);
        if (advert != null) {
            adverts.setNode(node, advert.credited(transmitters, receivers));
            refreshNode(node);
        }
    }

    private void refreshChannel(Hop hop) {
        LinkAdvertisement advert = adverts.end(hop.link(), hop.from());
        if (!outdated && advert != null && ledger.topology().has(hop)) {
            ChannelStatus status = advert.free().get(advert.bit(hop)) ? ChannelStatus.USABLE : ChannelStatus.TAKEN;
            ledger.setChannelStatus(
                    ledger.topology().arc(hop),
                    hop.fiber(),
                    hop.wavelength(),
                    adverts.isFiberDark(hop) ? ChannelStatus.DARK : status);
        }
    }
}
