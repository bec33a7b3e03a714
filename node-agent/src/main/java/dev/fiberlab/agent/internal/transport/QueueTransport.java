package dev.fiberlab.agent.internal.transport;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.fiberlab.agent.internal.environment.Scheduler;
import dev.fiberlab.agent.internal.environment.Transport;
import dev.fiberlab.proto.internal.Packet;
import java.io.UncheckedIOException;
import java.util.function.IntFunction;

/** Hands packets to their receivers through a scheduler, as bytes, so that speakers share no objects. */
public final class QueueTransport implements Transport {
    private final Scheduler scheduler;
    private final IntFunction<Receiver> neighbors;

    /** The function gives the receiver at the far end of a link. */
    public QueueTransport(Scheduler scheduler, IntFunction<Receiver> neighbors) {
        this.scheduler = scheduler;
        this.neighbors = neighbors;
    }

    @Override
    public void send(int link, Packet packet) {
        byte[] bytes = packet.toByteArray();
        scheduler.after(0, () -> {
            try {
                neighbors.apply(link).receive(link, Packet.parseFrom(bytes));
            } catch (InvalidProtocolBufferException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
