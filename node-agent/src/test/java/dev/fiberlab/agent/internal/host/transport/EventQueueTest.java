package dev.fiberlab.agent.internal.host.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventQueueTest {
    private record Run(long atNanos, int number) {}

    private final EventQueue queue = new EventQueue();
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Run> scheduled = new ArrayList<>();
    private final List<Run> ran = new ArrayList<>();

    @Test
    void tasksRunByDeadlineAndThenInTheOrderOfScheduling() {
        IntStream.range(0, 300).forEach(unused -> schedule());
        while (queue.step(Long.MAX_VALUE)) {
            // Runs everything.
        }
        scheduled.sort(Comparator.comparingLong(Run::atNanos));
        assertThat(ran).hasSize(5000).isEqualTo(scheduled);
    }

    private void schedule() {
        int number = scheduled.size();
        long delayNanos = random.nextBoolean() ? 0 : random.nextInt(30);
        scheduled.add(new Run(queue.nowNanos() + delayNanos, number));
        queue.after(delayNanos, () -> {
            ran.add(new Run(queue.nowNanos(), number));
            if (scheduled.size() < 5000) {
                schedule();
            }
        });
    }
}
