package dev.fiberlab.agent.internal.model.switching;

import java.util.List;
import java.util.Map;

/**
 * All that one switch holds and sees, at one moment.
 *
 * @param darkLinks those on which every fiber is dark, both ways
 * @param darkFibers of the other links, by link: a bit for each fiber that arrives here dark
 */
public record SwitchState(
        List<CrossConnect> crossConnects,
        List<FabricEntry> fabric,
        List<Integer> darkLinks,
        Map<Integer, Long> darkFibers) {
    public static final SwitchState EMPTY = new SwitchState(List.of(), List.of(), List.of(), Map.of());

    public SwitchState {
        crossConnects = List.copyOf(crossConnects);
        fabric = List.copyOf(fabric);
        darkLinks = List.copyOf(darkLinks);
        darkFibers = Map.copyOf(darkFibers);
    }

    /** With its times on a clock that is ahead by so much. */
    public SwitchState shifted(long nanos) {
        return new SwitchState(
                crossConnects.stream()
                        .map(entry -> entry.settledAt(entry.settledAtNanos() + nanos))
                        .toList(),
                fabric.stream()
                        .map(entry -> entry.settledAt(entry.settledAtNanos() + nanos))
                        .toList(),
                darkLinks,
                darkFibers);
    }
}
