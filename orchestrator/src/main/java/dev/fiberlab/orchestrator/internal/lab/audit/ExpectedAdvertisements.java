package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.LightpathSnapshot;
import dev.fiberlab.agent.internal.model.switching.Terminal;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pce.LinkAdvertisement;
import dev.fiberlab.path.internal.core.pce.NodeAdvertisement;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out, from the topology, the cuts and the switches, what every speaker should advertise. */
final class ExpectedAdvertisements {
    private final Switches switches;
    private final Topology topology;
    private final Map<LsaKey, ExpectedAdvertisement> expected = new LinkedHashMap<>();

    private ExpectedAdvertisements(Switches switches) {
        this.switches = switches;
        topology = switches.topology;
    }

    static List<ExpectedAdvertisement> of(TracedRoutes routes, SharedReservations reservations) {
        Switches switches = routes.switches;
        var all = new ExpectedAdvertisements(switches);
        int pce = all.topology.nodes().size();
        for (int node = 0; node < pce; node++) {
            all.addNode(node);
            for (int link : switches.linksAt(node)) {
                all.addLink(node, link);
            }
        }
        routes.lightpaths
                .complete()
                .forEach(lightpath -> all.addLightpath(
                        lightpath, routes.lightpaths.status(lightpath), reservations.reserve(lightpath.transmitter())));
        int attachment = all.topology.links().size();
        all.add(LsaKey.node(pce), null);
        all.add(LsaKey.link(pce, attachment), null);
        all.add(LsaKey.link(switches.snapshot.pceNode(), attachment), null);
        return List.copyOf(all.expected.values());
    }

    private void add(LsaKey subject, @Nullable LsaBody body) {
        expected.put(subject, new ExpectedAdvertisement(subject, body));
    }

    private void addNode(int index) {
        Node node = topology.nodes().get(index);
        var body = new NodeAdvertisement(
                topology.capacity(),
                node.conversion(),
                node.transceivers(),
                node.transceivers() - busyTransceivers(index, Side.INPUT),
                node.transceivers() - busyTransceivers(index, Side.OUTPUT),
                node.splitting());
        add(
                LsaKey.node(index),
                new LsaBody.NodeLsa(switches.snapshot.speakers().get(index).epoch(), body));
    }

    private int busyTransceivers(int node, Side side) {
        Stream<Terminal> inFabric = switches.state(node).fabric().stream()
                .filter(entry -> side == Side.INPUT ? entry.hasTransmitter() : entry.hasReceiver())
                .map(entry -> TerminationPoint.ofTransceiver(
                        node, side, side == Side.INPUT ? entry.transmitter() : entry.receiver()))
                .filter(switches::exists)
                .map(TerminationPoint::terminal);
        return (int) Stream.concat(inUse(node, side, Terminal::isTransceiver), inFabric)
                .distinct()
                .count();
    }

    private Stream<Terminal> inUse(int node, Side side, Predicate<Terminal> wanted) {
        return switches.state(node).crossConnects().stream()
                .map(side::of)
                .filter(wanted)
                .filter(terminal -> switches.exists(new TerminationPoint(node, side, terminal)))
                .distinct();
    }

    private void addLink(int node, int index) {
        Link link = topology.links().get(index);
        boolean lit = !switches.snapshot.cutLinks().contains(index);
        boolean sends = !link.oneWay() || link.a() == node;
        var free = new BitSet();
        free.set(0, sends ? link.fibers() * link.wavelengths() : 0);
        inUse(
                        node,
                        Side.OUTPUT,
                        output -> output.isChannel() && output.channel().link() == index)
                .map(Terminal::channel)
                .forEach(channel -> free.clear(channel.fiber() * link.wavelengths() + channel.wavelength()));
        int neighbor = switches.across(node, index);
        var body = new LinkAdvertisement(
                neighbor,
                link.km(),
                lit,
                sends,
                link.fibers(),
                link.wavelengths(),
                free,
                link.srlgs(),
                switches.snapshot.darkFibersFrom(neighbor, index));
        add(
                LsaKey.link(node, index),
                new LsaBody.LinkLsa(
                        body,
                        lit || !switches.snapshot.inBand(),
                        (long) free.cardinality() * topology.capacity(),
                        free.isEmpty() ? 0 : topology.capacity()));
    }

    private void addLightpath(TracedLightpath lightpath, Optional<LightpathSnapshot> status, long reserve) {
        LspKey owner = status.map(LightpathSnapshot::faLsp).orElse(lightpath.owner());
        long load = switches.loads.getOrDefault(lightpath.transmitter(), 0L);
        int capacity = switches.capacity(lightpath.transmitter());
        add(
                LsaKey.lightpath(lightpath.transmitter().node(), owner.id()),
                new LsaBody.LightpathLsa(
                        new RouteSegment(owner.id(), Lightpath.of(lightpath.hops(), capacity), owner.instance()),
                        (int) Math.max(0, capacity - load - reserve),
                        lightpath.hops().stream()
                                .flatMap(hop -> topology.links().get(hop.link()).srlgs().stream())
                                .toList(),
                        status.map(LightpathSnapshot::protection).orElse(null),
                        switches.isPinned(owner)));
    }
}
