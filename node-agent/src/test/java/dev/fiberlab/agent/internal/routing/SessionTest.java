package dev.fiberlab.agent.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.proto.internal.Datagram;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.PathTear;
import dev.fiberlab.proto.internal.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SessionTest {
    private final Session sender = new Session();
    private final Session receiver = new Session();
    private final List<Datagram> wire = new ArrayList<>();
    private final Session.Sender onWire =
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
        long taken = LongStream.range(0, Session.MAX_QUEUED + 10)
                .filter(number -> sender.queue(numbered(number), 0))
                .count();
        assertThat(taken).isEqualTo(Session.MAX_QUEUED);

        while (heard.size() < taken) {
            sender.sendQueued(0, onWire);
            assertThat(wire.stream().mapToInt(Datagram::getMessagesCount).sum()).isEqualTo(Session.WINDOW);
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
                .setSequence(Session.WINDOW)
                .addMessages(numbered(-1))
                .build());
        LongStream.rangeClosed(0, Session.WINDOW)
                .forEach(number -> receive(Datagram.newBuilder()
                        .setEpoch(1)
                        .setSequence(number)
                        .addMessages(numbered(number))
                        .build()));
        assertThat(heard).hasSize(Session.WINDOW + 1).doesNotContain(-1L);
    }
}
