package dev.fiberlab.agent.internal.protocol.controlnet;

import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.PacketBundler;
import dev.fiberlab.agent.internal.protocol.lmp.LinkManager;
import dev.fiberlab.agent.internal.protocol.ospfte.Flooding;
import dev.fiberlab.agent.internal.protocol.ospfte.LinkStateDatabase;
import dev.fiberlab.agent.internal.protocol.validation.PacketValidator;
import dev.fiberlab.agent.internal.protocol.validation.SignalValidator;
import dev.fiberlab.proto.internal.ChannelProto.Datagram;
import dev.fiberlab.proto.internal.ChannelProto.Packet;
import dev.fiberlab.proto.internal.FloodingProto.LinkAdvertisement;
import dev.fiberlab.proto.internal.ManagementProto.SpeakerSnapshot;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** What agents and the PCE have in common: control channels, flooding, and delivery to any other speaker. */
public final class Router implements LinkManager.Listener {
    private final Environment environment;
    private final List<Port> ports;
    private final LinkManager links;
    private final LinkStateDatabase database;
    private final Flooding flooding;
    private final ControlRoutes routes;
    private final Delivery delivery;

    /** The owner must advertise a link anew when {@code onAdjacencyChange} is told of it. */
    public Router(Environment environment, List<Port> ports, IntConsumer onAdjacencyChange, Delivery.Handler handler) {
        this.environment = environment;
        this.ports = ports;
        var screen = new SignalValidator(environment.node(), ports);
        var outbox = new PacketBundler(environment);
        database = new LinkStateDatabase(environment::nowNanos);
        flooding = new Flooding(environment, outbox, database, onAdjacencyChange);
        routes = new ControlRoutes(environment, database);
        delivery = new Delivery(environment, outbox, routes, (sender, signal) -> {
            if (environment.meters().admits(screen.passes(sender, signal))) {
                handler.handle(sender, signal);
            }
        });
        links = new LinkManager(environment, ports, outbox, this);
        database.addListener((key, before, after) -> environment.meters().setDatabaseSize(database.size()));
    }

    /** The listener hears of each other node that has started anew. By then no message of its earlier life is taken any more. */
    public void watchRestarts(IntConsumer listener) {
        database.addListener((key, before, after) -> {
            int epoch = after == null ? 0 : after.getNode().getEpoch();
            if (epoch > 1
                    && key.origin() != environment.node()
                    && (before == null || before.getNode().getEpoch() != epoch)) {
                delivery.restarted(key.origin(), epoch);
                listener.accept(key.origin());
            }
        });
    }

    public void start() {
        links.start();
        flooding.start();
    }

    public void receive(int link, Packet packet) {
        if (packet.hasHello() && environment.meters().admits(PacketValidator.passes(packet.getHello()))) {
            links.receive(link, packet.getHello());
        }
        flooding.receive(link, packet);
        // Until the exchange is over, this speaker would act on half a database.
        if (packet.getDatagramsCount() > 0 && flooding.isFull(link)) {
            for (Datagram datagram : packet.getDatagramsList()) {
                if (environment.meters().admits(PacketValidator.passes(datagram))) {
                    delivery.receive(datagram);
                }
            }
        }
    }

    @Override
    public void channelUp(int link) {
        flooding.open(link);
    }

    @Override
    public void channelDown(int link) {
        flooding.close(link);
    }

    /** The part of a link's advertisement that is about its control channel. */
    public LinkAdvertisement.Builder describe(Port port) {
        return LinkAdvertisement.newBuilder()
                .setNeighbor(links.neighbor(port.link()))
                .setKm(port.km())
                .setControlUp(flooding.isFull(port.link()));
    }

    /** Whether every adjacency that can form has formed, and no news waits for an acknowledgment. */
    public boolean isQuiet(IntPredicate silenced) {
        return ports.stream()
                        .allMatch(port -> flooding.isFull(port.link())
                                || !links.canCarryControl(port.link())
                                || silenced.test(port.link()))
                && flooding.isQuiet()
                && delivery.isQuiet();
    }

    public SpeakerSnapshot.Builder snapshot() {
        return SpeakerSnapshot.newBuilder()
                .setNode(environment.node())
                .addAllDatabase(database.contents())
                .setDatabaseChangedAtNanos(database.changedAtNanos());
    }

    public LinkManager links() {
        return links;
    }

    public LinkStateDatabase database() {
        return database;
    }

    public Flooding flooding() {
        return flooding;
    }

    public ControlRoutes routes() {
        return routes;
    }

    public Delivery delivery() {
        return delivery;
    }
}
