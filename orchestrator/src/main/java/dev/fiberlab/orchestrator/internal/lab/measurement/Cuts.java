package dev.fiberlab.orchestrator.internal.lab.measurement;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cuts of a run, in order. */
final class Cuts {
    final List<Cut> all = new ArrayList<>();
    long lastRepairNanos = Long.MIN_VALUE;
    private final Map<String, Cut> open = new LinkedHashMap<>();

    Cut cut(Event event) {
        var cut = new Cut(event);
        all.add(cut);
        open.put(cut.name(), cut);
        return cut;
    }

    void repair(Event event) {
        requireNonNull(open.remove(event.fault())).repairedAtNanos = event.atNanos();
        lastRepairNanos = event.atNanos();
    }

    /** More than one can wait for its alarm, if a link flaps within one instant. */
    Stream<Cut> on(int link) {
        return all.stream().filter(cut -> cut.touches(link));
    }

    /** The latest one that the error could be about. */
    @Nullable
    Cut behind(ErrorSpec error) {
        boolean dark = error.code() == ErrorSpec.Code.LINK_DOWN || error.code() == ErrorSpec.Code.FIBER_DOWN;
        return dark ? on(error.link()).reduce((earlier, later) -> later).orElse(null) : null;
    }

    /** One that keeps the segment dark now. */
    @Nullable
    Cut darkening(RouteSegment segment) {
        return open.values().stream()
                .filter(cut -> cut.hits(segment))
                .findFirst()
                .orElse(null);
    }

    boolean repairedSince(long atNanos, Route route) {
        return lastRepairNanos >= atNanos
                && all.stream()
                        .anyMatch(cut -> cut.repairedAtNanos != null
                                && cut.repairedAtNanos >= atNanos
                                && route.segments().stream().anyMatch(cut::hits));
    }
}
