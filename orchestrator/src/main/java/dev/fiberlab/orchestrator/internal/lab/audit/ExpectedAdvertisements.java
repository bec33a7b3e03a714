package dev.fiberlab.orchestrator.internal.lab.audit;

import com.google.protobuf.ByteString;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.FloodingProto.LightpathAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.LinkAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.FloodingProto.NodeAdvertisement;
import dev.fiberlab.proto.internal.ManagementProto.LightpathStatus;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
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
    private final Map<LsaSubject, ExpectedAdvertisement> expected = new LinkedHashMap<>();

    private ExpectedAdvertisements(Switches switches) {
        this.switches = switches;
        topology = switches.topology;
    }

    static List<ExpectedAdvertisement> of(TracedRoutes routes, SharedPools pools) {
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
                        lightpath, routes.lightpaths.status(lightpath), pools.reserve(lightpath.transmitter())));
        int attachment = all.topology.links().size();
        all.add(LsaSubject.ofNode(pce), null);
        all.add(LsaSubject.ofLink(pce, attachment), null);
        all.add(LsaSubject.ofLink(switches.snapshot.pceNode(), attachment), null);
        return List.copyOf(all.expected.values());
    }

    private void add(LsaSubject subject, @Nullable LsaBody body) {
        expected.put(subject, new ExpectedAdvertisement(subject, body));
    }

    private void addNode(int index) {
        Node node = topology.nodes().get(index);
        var body = NodeAdvertisement.newBuilder()
                .setCapacity(topology.capacity())
                .setConversionRange(node.conversion().range())
                .setTransceivers(node.transceivers())
                .setSplitting(node.splitting())
                .setEpoch(switches.snapshot.speakers().get(index).getEpoch())
                .setFreeTransmitters(node.transceivers() - busyTransceivers(index, Side.INPUT))
                .setFreeReceivers(node.transceivers() - busyTransceivers(index, Side.OUTPUT));
        add(LsaSubject.ofNode(index), LsaBody.newBuilder().setNode(body).build());
    }

    private int busyTransceivers(int node, Side side) {
        Stream<Terminal> inFabric = switches.state(node).getFabricList().stream()
                .filter(entry -> side == Side.INPUT ? entry.hasTransmitter() : entry.hasReceiver())
                .map(entry -> Switches.transceiver(
                        node, side, side == Side.INPUT ? entry.getTransmitter() : entry.getReceiver()))
                .filter(switches::exists)
                .map(Switches.Socket::terminal);
        return (int) Stream.concat(inUse(node, side, Terminal::hasTransceiver), inFabric)
                .distinct()
                .count();
    }

    private Stream<Terminal> inUse(int node, Side side, Predicate<Terminal> wanted) {
        return switches.state(node).getCrossConnectsList().stream()
                .map(side::of)
                .filter(wanted)
                .filter(terminal -> switches.exists(new Switches.Socket(node, side, terminal)))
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
                        output -> output.hasChannel() && output.getChannel().getLink() == index)
                .map(Terminal::getChannel)
                .forEach(channel -> free.clear(channel.getFiber() * link.wavelengths() + channel.getWavelength()));
        var body = LinkAdvertisement.newBuilder()
                .setNeighbor(switches.across(node, index))
                .setKm(link.km())
                .setControlUp(lit || !switches.snapshot.inBand())
                .setLit(lit)
                .setDarkFibers(switches.snapshot.darkFibersFrom(switches.across(node, index), index))
                .setSends(sends)
                .setFibers(link.fibers())
                .setWavelengths(link.wavelengths())
                .setFreeChannels(ByteString.copyFrom(free.toByteArray()))
                .setUnreserved((long) free.cardinality() * topology.capacity())
                .setLargestConnection(free.isEmpty() ? 0 : topology.capacity())
                .addAllSrlgs(link.srlgs());
        add(LsaSubject.ofLink(node, index), LsaBody.newBuilder().setLink(body).build());
    }

    private void addLightpath(TracedLightpath lightpath, Optional<LightpathStatus> status, long reserve) {
        LspKey owner = status.map(LightpathStatus::getCarrier).orElse(lightpath.owner());
        long load = switches.loads.getOrDefault(lightpath.transmitter(), 0L);
        var body = LightpathAdvertisement.newBuilder()
                .setRoute(Segment.newBuilder()
                        .setLightpath(owner.getId())
                        .setInstance(owner.getInstance())
                        .addAllHops(lightpath.hops()))
                .setUnreserved((int) Math.max(0, topology.capacity() - load - reserve));
        status.map(LightpathStatus::getSurvival).ifPresent(body::setSurvival);
        body.setPinned(switches.isPinned(owner));
        lightpath
                .hops()
                .forEach(hop ->
                        body.addAllSrlgs(topology.links().get(hop.getLink()).srlgs()));
        add(
                LsaSubject.ofLightpath(lightpath.transmitter().node(), owner.getId()),
                LsaBody.newBuilder().setLightpath(body).build());
    }
}
