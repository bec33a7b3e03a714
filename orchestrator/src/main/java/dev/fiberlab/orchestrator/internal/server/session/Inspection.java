package dev.fiberlab.orchestrator.internal.server.session;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.switching.Channel;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.Terminal;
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
import dev.fiberlab.proto.internal.v1.Advertisement;
import dev.fiberlab.proto.internal.v1.ConnectionTrace;
import dev.fiberlab.proto.internal.v1.Crossing;
import dev.fiberlab.proto.internal.v1.Database;
import dev.fiberlab.proto.internal.v1.LightpathList;
import dev.fiberlab.proto.internal.v1.LinkList;
import dev.fiberlab.proto.internal.v1.SwitchPort;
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
        naming = session.messages.naming;
        snapshot = session.lab.snapshot();
    }

    public LightpathList lightpaths() {
        LightpathList.Builder list = LightpathList.newBuilder().setCapacity(topology.capacity());
        for (SwitchInventory.LitLightpath lightpath : new SwitchInventory(snapshot).lightpaths()) {
            list.addLightpathsBuilder()
                    .setId(lightpath.id())
                    .addAllHops(session.messages.hops(lightpath.lightpath().hops()))
                    .setLoad((int) lightpath.load())
                    .addAllConnections(lightpath.connections())
                    .addAllBackup(session.messages.hops(lightpath.lightpath().backup()));
        }
        return list.build();
    }

    public LinkList links() {
        var inventory = new SwitchInventory(snapshot);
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
                    .setUsedFromA(inventory.channelsUsed(link.a(), index))
                    .setUsedFromB(inventory.channelsUsed(link.b(), index))
                    .setConnections(carried[index]);
        }
        return list.build();
    }

    public Database database(String node) {
        int speaker = SpeakerNames.parse(topology, node);
        return Database.newBuilder()
                .setNode(naming.node(speaker))
                .setDead(snapshot.speakers().get(speaker).dead())
                .addAllAdvertisements(snapshot.speakers().get(speaker).database().stream()
                        .sorted(Comparator.comparing((Lsa lsa) -> lsa.key().kind())
                                .thenComparing(lsa -> lsa.key().origin()))
                        .map(this::advertisement)
                        .toList())
                .build();
    }

    private Advertisement advertisement(Lsa lsa) {
        LsaKey key = lsa.key();
        Advertisement.Builder view = Advertisement.newBuilder()
                .setOrigin(naming.node(key.origin()))
                .setKind(DisplayNames.word(key.kind()))
                .setId(
                        switch (key.kind()) {
                            case LINK -> naming.link(key.link());
                            case LIGHTPATH -> key.lightpath();
                            default -> naming.node(key.origin());
                        })
                .setSequence((int) lsa.header().sequence())
                .setFlushed(lsa.header().flushed());
        if (lsa.body() instanceof LsaBody.NodeLsa body && body.node().transceivers() != Node.UNLIMITED) {
            view.setFreeTransmitters(body.node().freeTransmitters())
                    .setFreeReceivers(body.node().freeReceivers());
        } else if (lsa.body() instanceof LsaBody.LinkLsa body) {
            view.setTo(naming.node(body.link().neighbor()))
                    .setLit(body.link().lit())
                    .setControlUp(body.controlUp())
                    .setFreeChannels(body.link().free().cardinality());
        } else if (lsa.body() instanceof LsaBody.LightpathLsa body) {
            view.setUnreserved(body.unreserved()).setTo(naming.node(body.route().target()));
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
                .setConnection(session.messages.connection(session.tracker().connection(id)));
        new SwitchInventory(snapshot)
                .connection(id)
                .ifPresent(paths -> trace.addAllPath(
                                paths.working().stream().map(this::crossing).toList())
                        .setDefect(paths.defect())
                        .addAllBackup(
                                paths.backup().stream().map(this::crossing).toList()));
        List<Cut> cuts = session.tracker().outages().stream()
                .filter(outage -> outage.order().id().equals(id))
                .map(Outage::cut)
                .filter(Objects::nonNull)
                .toList();
        session.events.stream()
                .filter(event -> event.connection().equals(id) || cuts.stream().anyMatch(cut -> isOf(cut, event)))
                .forEach(event -> trace.addEvents(session.messages.event(event)));
        return trace.build();
    }

    private static boolean isOf(Cut cut, Event event) {
        return event.fault().equals(cut.name())
                && (event.atNanos() == cut.atNanos() || Objects.equals(event.atNanos(), cut.repairedAtNanos()));
    }

    private Crossing crossing(SwitchInventory.Entry entry) {
        Crossing.Builder view = Crossing.newBuilder().setNode(naming.node(entry.node()));
        CrossConnect optical = entry.crossConnect();
        if (optical != null) {
            return view.setLightpath(optical.owner().id())
                    .setInput(port(optical.input(), "transmitter"))
                    .setOutput(port(optical.output(), "receiver"))
                    .build();
        }
        FabricEntry fabric = requireNonNull(entry.fabric());
        return view.setInput(fabric.hasReceiver() ? port("receiver").setNumber(fabric.receiver()) : port("client"))
                .setOutput(
                        fabric.hasTransmitter() ? port("transmitter").setNumber(fabric.transmitter()) : port("client"))
                .build();
    }

    private SwitchPort.Builder port(Terminal terminal, String transceiver) {
        return terminal instanceof Channel channel
                ? port("channel")
                        .setLink(naming.link(channel.link()))
                        .setFiber(channel.fiber())
                        .setWavelength(channel.wavelength())
                : port(transceiver).setNumber(terminal.transceiver());
    }

    private static SwitchPort.Builder port(String kind) {
        return SwitchPort.newBuilder().setKind(kind);
    }
}
