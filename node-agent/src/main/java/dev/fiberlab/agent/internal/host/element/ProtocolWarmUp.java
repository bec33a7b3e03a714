package dev.fiberlab.agent.internal.host.element;

import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.host.transport.EventQueue;
import dev.fiberlab.agent.internal.host.transport.GrpcTransport;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.QueueTransport;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Engine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Runs setups, cuts and teardowns through a small network that is then thrown away. Until the JVM has loaded and compiled
 * that code, a message takes ten times as long, and a measurement would show the JVM and not the protocol. It runs in
 * virtual time, so that it does the same work however busy the machine is.
 */
public final class ProtocolWarmUp {
    /** Runs beside the throwaway elements whatever runs beside a real one. */
    public interface Observer {
        Observer NONE = new Observer() {};

        default void built(NetworkElement element) {}

        default void observed(Event event) {}

        default void sending(NetworkElement element) {}
    }

    private static final int NODES = 6;
    /** For a JVM that has the machine to itself. */
    public static final int THOROUGH = 24;
    /** For the PCE among many JVMs. */
    public static final int MEDIUM = 9;
    /** For one of many JVMs that start together, and are told to compile sooner. */
    public static final int BRIEF = 6;

    private static final int CONNECTIONS_PER_ROUND = 32;
    private static final int TRANSPORT_PACKETS = 400;
    private static final int PACKETS_PER_SAMPLE = 16;
    private static final long SETTLE_NANOS = TimeUnit.MILLISECONDS.toNanos(450);
    private static final List<Scheme> SCHEMES =
            List.of(Scheme.RESTORE, Scheme.DEDICATED, Scheme.RESTORE, Scheme.SHARED);
    private static final AtomicBoolean DONE = new AtomicBoolean();

    private final EventQueue queue = new EventQueue();
    private final RandomGenerator random = new SplittableRandom(1);
    private final List<NetworkElement> elements = new ArrayList<>();
    private final List<Packet> samples = new ArrayList<>();
    private int packets;

    private ProtocolWarmUp(Meters meters, Observer observer) {
        for (int speaker = 0; speaker <= NODES; speaker++) {
            int from = speaker;
            var wire = new QueueTransport(queue, link -> elements.get(farEnd(from, link)));
            Transport sampled = (link, packet) -> {
                if (packets++ % PACKETS_PER_SAMPLE == 0) {
                    samples.add(packet);
                }
                observer.sending(elements.get(from));
                wire.send(link, GrpcTransport.asReceived(packet));
            };
            elements.add(new NetworkElement(config(speaker), queue, sampled, random, observer::observed, meters));
            observer.built(elements.get(speaker));
        }
    }

    /** The meters should be of the kind that the real speakers have, and are of no use afterwards. */
    public static void once(LabCredentials access, Meters meters, int rounds, Observer observer) throws IOException {
        if (DONE.getAndSet(true)) {
            return;
        }
        var warmUp = new ProtocolWarmUp(meters, observer);
        warmUp.elements.forEach(NetworkElement::start);
        for (int round = 0; round < rounds; round++) {
            warmUp.exercise(round);
        }
        TransportWarmUp.play(
                access,
                IntStream.range(0, rounds == THOROUGH ? 8 * TRANSPORT_PACKETS : TRANSPORT_PACKETS)
                        .mapToObj(i -> warmUp.samples.get(i % warmUp.samples.size()))
                        .toList());
    }

    private void exercise(int round) {
        elements.forEach(element -> element.traceTo(round % 2 == 0 ? step -> {} : null));
        settle();
        List<ConnectionOrder> orders = new ArrayList<>();
        for (int i = 0; i < CONNECTIONS_PER_ROUND; i++) {
            int source = random.nextInt(NODES);
            int target = (source + random.nextInt(1, NODES)) % NODES;
            var protection = new Protection(SCHEMES.get(i % SCHEMES.size()), round % 3 == 2, Diversity.SRLG);
            orders.add(new ConnectionOrder(
                    round + "." + i, new ServiceSpec(source, target, 1 << (2 * random.nextInt(3)), protection)));
        }
        orders.forEach(order -> elements.get(order.source()).connect(order));
        settle();
        setLight(round % NODES, Light.NONE);
        settle();
        setLight(round % NODES, Light.FULL);
        orders.forEach(order -> elements.get(order.source()).disconnect(order.id()));
    }

    private void setLight(int link, Light light) {
        elements.get(link).setLight(link, light);
        elements.get(farEnd(link, link)).setLight(link, light);
    }

    private void settle() {
        long untilNanos = queue.nowNanos() + SETTLE_NANOS;
        while (queue.step(untilNanos)) {
            // What happens is of no interest.
        }
    }

    /** Link N of the ring leaves node N. The PCE and its link, at node 0, have the next number. */
    private static int farEnd(int speaker, int link) {
        if (link == NODES) {
            return NODES - speaker;
        }
        return speaker == link ? (link + 1) % NODES : link;
    }

    private static ElementConfig config(int speaker) {
        List<Port> ports = new ArrayList<>();
        if (speaker < NODES) {
            IntStream.of(speaker, (speaker + NODES - 1) % NODES)
                    .forEach(link -> ports.add(new Port(link, 10, 1, 64, List.of(), true, true)));
        }
        if (speaker % NODES == 0) {
            ports.add(Port.controlOnly(NODES));
        }
        return new ElementConfig(
                speaker,
                "warm-up",
                ports,
                speaker < NODES ? new Equipment(16, Conversion.NONE, Node.UNLIMITED, ports, true) : null,
                new Computation(Engine.cgsp(Policy.BALANCED, 3), false),
                Timers.DEFAULTS,
                5,
                TimeUnit.MILLISECONDS.toNanos(1),
                List.of());
    }
}
