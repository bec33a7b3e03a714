package dev.fiberlab.agent.internal.protocol.controlnet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.PathTear;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DeliverySessionTest {
    private final DeliverySession sender = new DeliverySession();
    private final DeliverySession receiver = new DeliverySession();
    private final List<Datagram.Contents> wire = new ArrayList<>();
    private final DeliverySession.Sender onWire = (contents, link) -> wire.add(contents);
    private final List<Long> heard = new ArrayList<>();

    private static Signal numbered(long number) {
        return new PathTear(new LspKey(Layer.CONNECTION, "c1", 0, number));
    }

    private void receive(Datagram.Contents contents) {
        receiver.receive(
                1,
                contents,
                message -> heard.add(((PathTear) message.open()).lsp().instance()));
    }

    private void receive(long sequence, Signal signal) {
        receive(new Datagram.Contents(sequence, List.of(Payload.of(signal)), 0, 0, 0));
    }

    @Test
    void aBurstGoesAWindowAtATimeAndWhatTheQueueCannotHoldIsRefused() {
        long taken = LongStream.range(0, DeliverySession.MAX_QUEUED + 10)
                .filter(number -> sender.queue(numbered(number), 0))
                .count();
        assertThat(taken).isEqualTo(DeliverySession.MAX_QUEUED);

        while (heard.size() < taken) {
            sender.sendQueued(0, onWire);
            assertThat(wire.stream()
                            .mapToInt(contents -> contents.messages().size())
                            .sum())
                    .isEqualTo(DeliverySession.WINDOW);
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
        receive(DeliverySession.WINDOW, numbered(-1));
        LongStream.rangeClosed(0, DeliverySession.WINDOW).forEach(number -> receive(number, numbered(number)));
        assertThat(heard).hasSize(DeliverySession.WINDOW + 1).doesNotContain(-1L);
    }
}
