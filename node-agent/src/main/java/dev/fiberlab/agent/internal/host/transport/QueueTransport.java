package dev.fiberlab.agent.internal.host.transport;

import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import java.util.function.IntFunction;

/** Hands packets to their receivers through a scheduler. A packet cannot be changed, so it tells no more than its bytes would, and is not copied. */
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
        scheduler.after(0, () -> neighbors.apply(link).receive(link, packet));
    }
}
