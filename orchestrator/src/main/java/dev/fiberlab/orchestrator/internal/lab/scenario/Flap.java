package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A fault that is cut {@code count} times. It ends with its last repair. */
public record Flap(int count, long downNanos, long upNanos) {
    private static final int MAX_COUNT = 10_000;
    private static final int DEFAULT_COUNT = 3;
    private static final long DEFAULT_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long MAX_NANOS = TimeUnit.DAYS.toNanos(1);

    public static Flap of(Optional<Integer> count, Optional<Long> downNanos, Optional<Long> upNanos) {
        return new Flap(count.orElse(DEFAULT_COUNT), downNanos.orElse(DEFAULT_NANOS), upNanos.orElse(DEFAULT_NANOS));
    }

    public static int parseCount(String text) {
        return Numbers.integer(text, 1, MAX_COUNT);
    }

    public static long parseNanos(String text) {
        long nanos = Durations.parseNanos(text);
        if (nanos == 0 || nanos > MAX_NANOS) {
            throw new BadInputException("expected a time above 0 and up to 24h, but found " + Names.quote(text));
        }
        return nanos;
    }

    static Flap read(YamlMap map) {
        return of(
                map.find("count", Flap::parseCount),
                map.find("down", Flap::parseNanos),
                map.find("up", Flap::parseNanos));
    }

    void write(ObjectNode json) {
        json.put("count", count).put("down", Durations.format(downNanos)).put("up", Durations.format(upNanos));
    }

    long lastsNanos() {
        return count * (downNanos + upNanos) - upNanos;
    }

    List<TimedAction> expand(Fault fault, long startNanos) {
        return LongStream.range(0, count)
                .mapToObj(turn -> startNanos + turn * (downNanos + upNanos))
                .flatMap(cutNanos -> Stream.of(
                        new TimedAction(cutNanos, new Action.CutFibers(fault)),
                        new TimedAction(cutNanos + downNanos, new Action.RepairFibers(fault))))
                .toList();
    }
}
