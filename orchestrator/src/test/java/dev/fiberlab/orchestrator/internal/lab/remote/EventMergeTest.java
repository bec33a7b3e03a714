package dev.fiberlab.orchestrator.internal.lab.remote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EventMergeTest {
    private static Event at(long nanos) {
        return Event.builder(nanos, 0, Event.Kind.UP).build();
    }

    @Test
    void anEventWaitsForTheSlowestElement() {
        var merge = new EventMerge(2);
        merge.add(0, at(10));
        merge.heardUntil(1, 9);
        assertThat(merge.poll()).isNull();
        merge.heardUntil(1, 10);
        assertThat(merge.poll()).isEqualTo(at(10));
    }

    @Test
    void aCutGoesBeforeTheAlarmOfTheSameInstant() {
        var merge = new EventMerge(1);
        merge.add(Event.builder(5, 0, Event.Kind.CUT).build());
        merge.add(0, Event.builder(5, 0, Event.Kind.LOSS_OF_LIGHT).build());
        assertThat(List.of(merge.poll().kind(), merge.poll().kind()))
                .containsExactly(Event.Kind.CUT, Event.Kind.LOSS_OF_LIGHT);
    }

    @Property(seed = "1", tries = 200)
    void everyEventComesOutOnceAndInOrderThoughClocksAreSetBack(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        var merge = new EventMerge(3);
        long[] clocks = new long[3];
        List<Event> out = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            int element = random.nextInt(3);
            clocks[element] += random.nextInt(-2, 20);
            merge.add(
                    element,
                    Event.builder(clocks[element], element, Event.Kind.UP)
                            .instance(i)
                            .build());
            Stream.generate(merge::poll).takeWhile(Objects::nonNull).forEach(out::add);
        }
        IntStream.range(0, 3).forEach(element -> merge.heardUntil(element, Long.MAX_VALUE));
        Stream.generate(merge::poll).takeWhile(Objects::nonNull).forEach(out::add);

        assertThat(out).hasSize(100).extracting(Event::atNanos).isSorted();
        assertThat(out)
                .filteredOn(event -> event.node() == 0)
                .extracting(Event::instance)
                .isSorted();
    }
}
