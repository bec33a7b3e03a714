package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.agent.internal.host.management.RelayedAlarms;
import dev.fiberlab.agent.internal.host.transport.GrpcTransport;
import dev.fiberlab.agent.internal.host.transport.MachineClock;
import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets a packet wait out its propagation time at the receiver, if that reads the same clock as the sender. The time that
 * gRPC and the kernel take then falls within the fiber's delay instead of adding to it.
 */
final class ReceiverDelay implements Transport {
    private final int clock = MachineClock.name().hashCode() | 1;
    private final Set<Integer> linksOnThisClock = new HashSet<>();
    private final Runnable beforeSending;
    private final Consumer<RelayedAlarms> relay;
    /** The first calls can come before the transport's constructor has returned. */
    private volatile @Nullable GrpcTransport wire;

    /** {@code relay} takes the alarms for a link that has no stream. */
    ReceiverDelay(Runnable beforeSending, Consumer<RelayedAlarms> relay) {
        this.beforeSending = beforeSending;
        this.relay = relay;
    }

    void attach(GrpcTransport transport) {
        wire = transport;
    }

    @Override
    public void send(int link, Packet packet) {
        GrpcTransport open = wire;
        if (open != null && open.hasStream(link)) {
            beforeSending.run();
            open.send(link, packet.onClock(clock));
        } else if (packet.hasAlarms()) {
            relay.accept(new RelayedAlarms(link, packet.alarms()));
        }
    }

    @Override
    public boolean sendEarly(int link, Packet packet, long delayNanos) {
        GrpcTransport open = wire;
        boolean can = open != null && open.hasStream(link) && linksOnThisClock.contains(link);
        if (can) {
            send(link, packet.dueAt(System.nanoTime() + delayNanos));
        }
        return can;
    }

    /** Takes note of a packet that has come in, and returns by how much it is early. */
    long earlyNanos(int link, Packet packet) {
        if (packet.clock() != clock) {
            linksOnThisClock.remove(link);
            return 0;
        }
        linksOnThisClock.add(link);
        return packet.dueNanos().isPresent() ? Math.max(0, packet.dueNanos().getAsLong() - System.nanoTime()) : 0;
    }
}
