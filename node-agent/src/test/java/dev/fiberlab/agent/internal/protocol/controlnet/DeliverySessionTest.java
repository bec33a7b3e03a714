package dev.fiberlab.agent.internal.protocol.controlnet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.proto.internal.ChannelProto.Datagram;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SignalingProto.PathTear;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DeliverySessionTest {
    private final DeliverySession sender = new DeliverySession();
    private final DeliverySession receiver = new DeliverySession();
    private final List<Datagram> wire = new ArrayList<>();
    private final DeliverySession.Sender onWire =
            (datagram, link) -> wire.add(datagram.setEpoch(1).build());
    private final List<Long> heard = new ArrayList<>();

    private static Signal numbered(long number) {
        return Signal.newBuilder()
                .setPathTear(PathTear.newBuilder().setLsp(LspKey.newBuilder().setInstance(number)))
                .build();
    }

    private void receive(Datagram datagram) {
        receiver.receive(
                datagram, signal -> heard.add(signal.getPathTear().getLsp().getInstance()));
    }

    @Test
    void aBurstGoesAWindowAtATimeAndWhatTheQueueCannotHoldIsRefused() {
        long taken = LongStream.range(0, DeliverySession.MAX_QUEUED + 10)
                .filter(number -> sender.queue(numbered(number), 0))
                .count();
        assertThat(taken).isEqualTo(DeliverySession.MAX_QUEUED);

        while (heard.size() < taken) {
            sender.sendQueued(0, onWire);
            assertThat(wire.stream().mapToInt(Datagram::getMessagesCount).sum()).isEqualTo(DeliverySession.WINDOW);
            Collections.reverse(wire);
            wire.forEach(this::receive);
            wire.clear();
            sender.acknowledged(heard.size(), 0);
        }
        assertThat(heard).isSorted().doesNotHaveDuplicates();
        assertThat(sender.hasNewsUnderWay()).isFalse();
    }

    @Test
    void whatComesFromBeyondTheWindowIsNotKept() {
        receive(Datagram.newBuilder()
                .setEpoch(1)
                .setSequence(DeliverySession.WINDOW)
                .addMessages(numbered(-1))
                .build());
        LongStream.rangeClosed(0, DeliverySession.WINDOW)
                .forEach(number -> receive(Datagram.newBuilder()
                        .setEpoch(1)
                        .setSequence(number)
                        .addMessages(numbered(number))
                        .build()));
        assertThat(heard).hasSize(DeliverySession.WINDOW + 1).doesNotContain(-1L);
    }
}
