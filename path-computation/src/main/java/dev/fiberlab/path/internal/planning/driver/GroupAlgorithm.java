package dev.fiberlab.path.internal.planning.driver;

import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.planning.group.GroupHeuristic;
import java.util.List;
import java.util.stream.Stream;

/** What {@code --algorithm} can name for groups. */
public enum GroupAlgorithm {
    BEST,
    EXACT,
    RESTRICTED,
    HEURISTIC,
    CYCLES,
    HUB;

    public boolean searches() {
        return this == BEST || this == EXACT || this == RESTRICTED;
    }

    public List<Architecture> architectures() {
        return switch (this) {
            case BEST, EXACT, HEURISTIC -> List.of(Architecture.values());
            case RESTRICTED -> List.of(Architecture.TRANSPARENT, Architecture.HUBBED);
            case CYCLES, HUB -> List.of(Architecture.TRANSPARENT);
        };
    }

    /** Those that it runs, or starts from. */
    List<GroupHeuristic> heuristics(Architecture architecture) {
        return switch (this) {
            case BEST, EXACT ->
                Stream.of(GroupHeuristic.values())
                        .filter(heuristic -> heuristic.fits(architecture))
                        .toList();
            // Only these two keep to the restrictions of section 4.2.
            case RESTRICTED ->
                List.of(architecture == Architecture.TRANSPARENT ? GroupHeuristic.CYCLES : GroupHeuristic.HEURISTIC);
            case HEURISTIC, CYCLES, HUB -> List.of(GroupHeuristic.valueOf(name()));
        };
    }
}
