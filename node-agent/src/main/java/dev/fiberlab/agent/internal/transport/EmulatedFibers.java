package dev.fiberlab.agent.internal.transport;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.environment.Scheduler;
import dev.fiberlab.agent.internal.environment.Transport;
import dev.fiberlab.proto.internal.Packet;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives a transport the delay of the fibers, and their fate. A packet waits at its sender for the propagation time,
 * and is lost if the channel is severed at any moment of that.
 */
public final class EmulatedFibers implements Transport {
    private static final class Fiber {
        final long delayNanos;
        boolean severed;
        int cuts;

        Fiber(long delayNanos) {
            this.delayNanos = delayNanos;
        }
    }

    private final Scheduler scheduler;
    private final Transport wire;
    private boolean delaying = true;
    private final Map<Integer, Fiber> fibers = new HashMap<>();

    public EmulatedFibers(Scheduler scheduler, Transport wire, Map<Integer, Long> delayNanosByLink) {
        this.scheduler = scheduler;
        this.wire = wire;
        delayNanosByLink.forEach((link, delayNanos) -> fibers.put(link, new Fiber(delayNanos)));
    }

    public void setDelaying(boolean on) {
        delaying = on;
    }

    public void setSevered(int link, boolean severed) {
        Fiber fiber = fiber(link);
        fiber.severed = severed;
        fiber.cuts += severed ? 1 : 0;
    }

    public boolean isSevered(int link) {
        return fiber(link).severed;
    }

    @Override
    public void send(int link, Packet packet) {
        Fiber fiber = fiber(link);
        if (fiber.severed) {
            return;
        }
        if (fiber.delayNanos == 0 || !delaying) {
            wire.send(link, packet);
            return;
        }
        int cutsBefore = fiber.cuts;
        scheduler.after(fiber.delayNanos, () -> {
            if (fiber.cuts == cutsBefore) {
                wire.send(link, packet);
            }
        });
    }

    private Fiber fiber(int link) {
        return requireNonNull(fibers.get(link));
    }
}
