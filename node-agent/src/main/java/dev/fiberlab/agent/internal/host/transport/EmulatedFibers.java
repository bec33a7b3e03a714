package dev.fiberlab.agent.internal.host.transport;

import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Gives a transport the delay of the fibers, and their fate. A packet waits at one end for the propagation time,
 * and is lost if the channel is severed at any moment of that.
 */
public final class EmulatedFibers implements Transport {
    private static final class Fiber {
        final int link;
        final long delayNanos;
        boolean severed;
        int cuts;
        ChannelImpairment impairment = ChannelImpairment.NONE;
        boolean isClean = true;

        Fiber(int link, long delayNanos) {
            this.link = link;
            this.delayNanos = delayNanos;
        }
    }

    private final Scheduler scheduler;
    private final Transport wire;
    private final RandomGenerator random;
    private boolean delaying = true;
    private int heldBack;
    private final Fiber[] fibers;

    public EmulatedFibers(
            Scheduler scheduler, Transport wire, RandomGenerator random, Map<Integer, Long> delayNanosByLink) {
        this.random = random;
        this.scheduler = scheduler;
        this.wire = wire;
        fibers = delayNanosByLink.entrySet().stream()
                .map(entry -> new Fiber(entry.getKey(), entry.getValue()))
                .toArray(Fiber[]::new);
    }

    public void setDelaying(boolean on) {
        delaying = on;
    }

    public void setSevered(int link, boolean severed) {
        Fiber fiber = fiber(link);
        fiber.severed = severed;
        fiber.cuts += severed ? 1 : 0;
    }

    /** Alarms travel with the light, and are not affected. */
    public void setImpairment(int link, ChannelImpairment impairment) {
        Fiber fiber = fiber(link);
        fiber.impairment = impairment;
        fiber.isClean = impairment.equals(ChannelImpairment.NONE);
    }

    public boolean isSilenced(int link) {
        return fiber(link).impairment.isSilence();
    }

    /** Whether a channel that is clean again still has packets to deliver late. */
    public boolean isHoldingBack() {
        return heldBack > 0 && Stream.of(fibers).allMatch(fiber -> fiber.isClean);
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
        long delayNanos = delaying ? fiber.delayNanos : 0;
        if (fiber.isClean || packet.hasAlarms()) {
            carry(link, packet, delayNanos);
            return;
        }
        fiber.impairment.forEachCopy(random, extraNanos -> {
            carry(link, packet, delayNanos + extraNanos);
            heldBack++;
            scheduler.after(delayNanos + extraNanos, () -> heldBack--);
        });
    }

    private void carry(int link, Packet packet, long delayNanos) {
        if (delayNanos == 0) {
            wire.send(link, packet);
        } else if (!wire.sendEarly(link, packet, delayNanos)) {
            unlessCutWithin(link, delayNanos, () -> wire.send(link, packet));
        }
    }

    public void unlessCutWithin(int link, long delayNanos, Runnable arrival) {
        Fiber fiber = fiber(link);
        int cutsBefore = fiber.cuts;
        scheduler.after(delayNanos, () -> {
            if (fiber.cuts == cutsBefore) {
                arrival.run();
            }
        });
    }

    private Fiber fiber(int link) {
        for (Fiber fiber : fibers) {
            if (fiber.link == link) {
                return fiber;
            }
        }
        throw new IllegalArgumentException("no fiber here is on link " + link);
    }
}
