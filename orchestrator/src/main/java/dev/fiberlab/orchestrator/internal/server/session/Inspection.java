package dev.fiberlab.orchestrator.internal.server.session;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.topology.SpeakerNames;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.audit.SwitchInventory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.FloodingProto.LinkAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.Lsa;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.SwitchProto.Channel;
import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
import dev.fiberlab.proto.internal.v1.Advertisement;
import dev.fiberlab.proto.internal.v1.ConnectionTrace;
import dev.fiberlab.proto.internal.v1.Crossing;
import dev.fiberlab.proto.internal.v1.Database;
import dev.fiberlab.proto.internal.v1.LightpathList;
import dev.fiberlab.proto.internal.v1.LinkList;
import dev.fiberlab.proto.internal.v1.SwitchPort;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The calls that are answered from what the speakers hold at one moment. */
public final class Inspection {

    private final LabSession session;
    private final Topology topology;
    private final DisplayNames naming;
    private final NetworkSnapshot snapshot;

    public Inspection(LabSession session) {
        this.session = session;
        topology = session.scenario.topology();
        naming = session.views.naming;
        snapshot = session.lab.snapshot();
    }

    public LightpathList lightpaths() {
        LightpathList.Builder list = LightpathList.newBuilder().setCapacity(topology.capacity());
        for (SwitchInventory.Carrier lightpath : new SwitchInventory(snapshot).lightpaths()) {
            list.addLightpathsBuilder()
                    .setId(lightpath.id())
                    .addAllHops(session.views.hops(lightpath.hops()))
                    .setLoad((int) lightpath.load())
                    .addAllConnections(lightpath.connections())
                    .addAllBackup(session.views.hops(lightpath.backup()));
        }
        return list.build();
    }

    public LinkList links() {
        var survey = new SwitchInventory(snapshot);
        int[] carried = session.tracker().connectionsByLink(topology.links().size());
        LinkList.Builder list = LinkList.newBuilder();
        for (int index = 0; index < carried.length; index++) {
            Link link = topology.links().get(index);
            boolean partial = snapshot.darkFibersByArc().containsKey(2 * index)
                    || snapshot.darkFibersByArc().containsKey(2 * index + 1);
            list.addLinksBuilder()
                    .setId(link.id())
                    .setA(naming.node(link.a()))
                    .setB(naming.node(link.b()))
                    .setKm(link.km())
                    .setFibers(link.fibers())
                    .setWavelengths(link.wavelengths())
                    .addAllSrlgs(link.srlgs())
                    .setOneWay(link.oneWay())
                    .setStatus(snapshot.cutLinks().contains(index) ? "cut" : partial ? "partial" : "up")
                    .setUsedFromA(survey.channelsUsed(link.a(), index))
                    .setUsedFromB(survey.channelsUsed(link.b(), index))
                    .setConnections(carried[index]);
        }
        return list.build();
    }

    public Database database(String node) {
        int speaker = SpeakerNames.parse(topology, node);
        return Database.newBuilder()
                .setNode(naming.node(speaker))
                .setDead(snapshot.speakers().get(speaker).getDead())
                .addAllAdvertisements(snapshot.speakers().get(speaker).getDatabaseList().stream()
                        .sorted(Comparator.comparing(
                                        (Lsa lsa) -> lsa.getHeader().getKind())
                                .thenComparing(lsa -> lsa.getHeader().getOrigin()))
                        .map(this::advertisement)
                        .toList())
                .build();
    }

    private Advertisement advertisement(Lsa lsa) {
        LsaHeader header = lsa.getHeader();
        Advertisement.Builder view = Advertisement.newBuilder()
                .setOrigin(naming.node(header.getOrigin()))
                .setKind(DisplayNames.word(header.getKind()))
                .setId(
                        switch (header.getKind()) {
                            case LINK -> naming.link(header.getLink());
                            case LIGHTPATH -> header.getLightpath();
                            default -> naming.node(header.getOrigin());
                        })
                .setSequence((int) header.getSequence())
                .setFlushed(header.getFlushed());
        LsaBody body = lsa.getBody();
        if (body.hasNode() && body.getNode().getTransceivers() != Node.UNLIMITED) {
            view.setFreeTransmitters(body.getNode().getFreeTransmitters())
                    .setFreeReceivers(body.getNode().getFreeReceivers());
        } else if (body.hasLink()) {
            LinkAdvertisement link = body.getLink();
            view.setTo(naming.node(link.getNeighbor()))
                    .setLit(link.getLit())
                    .setControlUp(link.getControlUp())
                    .setFreeChannels(
                            BitSet.valueOf(link.getFreeChannels().toByteArray()).cardinality());
        } else if (body.hasLightpath()) {
            view.setUnreserved(body.getLightpath().getUnreserved());
            body.getLightpath().getRoute().getHopsList().forEach(hop -> view.setTo(naming.node(hop.getTo())));
        }
        return view.build();
    }

    public ConnectionTrace trace(String text) {
        String id = session.orders.id(text);
        if (!session.tracker().knows(id)) {
            throw new BadInputException(
                    "the leg " + Names.quote(id) + " was never requested, since its group was blocked");
        }
        ConnectionTrace.Builder trace = ConnectionTrace.newBuilder()
                .setConnection(session.views.connection(session.tracker().connection(id)));
        new SwitchInventory(snapshot)
                .connection(id)
                .ifPresent(paths -> trace.addAllPath(
                                paths.working().stream().map(this::crossing).toList())
                        .setDefect(paths.defect())
                        .addAllBackup(
                                paths.backup().stream().map(this::crossing).toList()));
        List<Cut> cuts = session.tracker().outages().stream()
                .filter(outage -> outage.order().getId().equals(id))
                .map(Outage::cut)
                .filter(Objects::nonNull)
                .toList();
        session.events.stream()
                .filter(event ->
                        event.getConnection().equals(id) || cuts.stream().anyMatch(cut -> isOf(cut, event)))
                .forEach(event -> trace.addEvents(session.views.event(event)));
        return trace.build();
    }

    private static boolean isOf(Cut cut, Event event) {
        return event.getFault().equals(cut.name())
                && (event.getAtNanos() == cut.atNanos() || Objects.equals(event.getAtNanos(), cut.repairedAtNanos()));
    }

    private Crossing crossing(SwitchInventory.Entry entry) {
        Crossing.Builder view = Crossing.newBuilder().setNode(naming.node(entry.node()));
        CrossConnect optical = entry.crossConnect();
        if (optical != null) {
            return view.setLightpath(optical.getOwner().getId())
                    .setInput(port(optical.getInput(), "transmitter"))
                    .setOutput(port(optical.getOutput(), "receiver"))
                    .build();
        }
        FabricEntry fabric = requireNonNull(entry.fabric());
        return view.setInput(fabric.hasReceiver() ? port("receiver").setNumber(fabric.getReceiver()) : port("client"))
                .setOutput(
                        fabric.hasTransmitter()
                                ? port("transmitter").setNumber(fabric.getTransmitter())
                                : port("client"))
                .build();
    }

    private SwitchPort.Builder port(Terminal terminal, String transceiver) {
        Channel channel = terminal.getChannel();
        return terminal.hasTransceiver()
                ? port(transceiver).setNumber(terminal.getTransceiver())
                : port("channel")
                        .setLink(naming.link(channel.getLink()))
                        .setFiber(channel.getFiber())
                        .setWavelength(channel.getWavelength());
    }

    private static SwitchPort.Builder port(String kind) {
        return SwitchPort.newBuilder().setKind(kind);
    }
}
