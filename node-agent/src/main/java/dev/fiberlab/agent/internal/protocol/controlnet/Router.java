package dev.fiberlab.agent.internal.protocol.controlnet;

import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.model.LsaBody.NodeLsa;
import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.lmp.LinkManager;
import dev.fiberlab.agent.internal.protocol.ospfte.Flooding;
import dev.fiberlab.agent.internal.protocol.ospfte.LinkStateDatabase;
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
    public Router(
            Environment environment,
            Transport transport,
            List<Port> ports,
            IntConsumer onAdjacencyChange,
            Delivery.Handler handler) {
        this.environment = environment;
        this.ports = ports;
        var outbox = new PacketBundler(environment, transport);
        database = new LinkStateDatabase(environment::nowNanos);
        flooding = new Flooding(environment, outbox::add, database, onAdjacencyChange);
        routes = new ControlRoutes(environment, database);
        delivery = new Delivery(environment, outbox, routes, new LocalPorts(environment.node(), ports), handler);
        links = new LinkManager(environment, ports, outbox::add, this);
        database.addListener((key, before, after) -> environment.meters().setDatabaseSize(database.size()));
    }

    /** The listener hears of each other node that has started anew. By then no message of its earlier life is taken any more. */
    public void watchRestarts(IntConsumer listener) {
        database.addListener((key, before, after) -> {
            if (after instanceof NodeLsa node
                    && node.epoch() > 1
                    && key.origin() != environment.node()
                    && !(before instanceof NodeLsa old && old.epoch() == node.epoch())) {
                delivery.restarted(key.origin(), node.epoch());
                listener.accept(key.origin());
            }
        });
    }

    public void start() {
        links.start();
        flooding.start();
    }

    public void receive(int link, Packet packet) {
        if (packet.lmp() != null) {
            links.receive(link, packet.lmp());
        }
        flooding.receive(link, packet.ospf());
        // Until the exchange is over, this speaker would act on half a database.
        if (!packet.datagrams().isEmpty() && flooding.isFull(link)) {
            for (Payload<Datagram> payload : packet.datagrams()) {
                Datagram datagram = environment.meters().admit(payload);
                if (datagram != null) {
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

    /** Whether every adjacency that can form has formed, and no news waits for an acknowledgment. */
    public boolean isQuiet(IntPredicate silenced) {
        return ports.stream()
                        .allMatch(port -> flooding.isFull(port.link())
                                || !links.canCarryControl(port.link())
                                || silenced.test(port.link()))
                && flooding.isQuiet()
                && delivery.isQuiet();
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
