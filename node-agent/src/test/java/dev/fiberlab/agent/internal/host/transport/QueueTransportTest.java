package dev.fiberlab.agent.internal.host.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.protocol.wire.PacketCodec;
import dev.fiberlab.proto.internal.ChannelProto;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class QueueTransportTest extends TransportContract {
    private final EventQueue queue = new EventQueue();

    @Override
    void send(Inbox from, int link, ChannelProto.Packet packet) {
        new QueueTransport(queue, any -> from == left ? right : left).send(link, PacketCodec.decode(packet));
    }

    @Override
    Arrival next(Inbox at) {
        while (at.arrivals.isEmpty()) {
            assertThat(queue.step(0)).isTrue();
        }
        return at.arrivals.remove();
    }

    @Test
    void aFiberDelaysAPacketAndLosesOneThatACutCatches() {
        List<Long> arrivals = new ArrayList<>();
        var fibers = new EmulatedFibers(
                queue, (link, packet) -> arrivals.add(queue.nowNanos()), new SplittableRandom(1), Map.of(1, 100L));
        List.of(0, 150, 205, 300)
                .forEach(at -> queue.after(at, () -> fibers.send(1, PacketCodec.decode(numbered(at)))));
        queue.after(200, () -> fibers.setSevered(1, true));
        queue.after(210, () -> fibers.setSevered(1, false));
        while (queue.step(1000)) {
            // Runs everything.
        }
        assertThat(arrivals).containsExactly(100L, 400L);
    }
}
