package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** The algorithms of the thesis that build a layout in one pass. */
public enum GroupHeuristic {
    /** Section 4.3 has one for each architecture. */
    HEURISTIC,
    CYCLES,
    HUB;

    public boolean fits(Architecture architecture) {
        return this == HEURISTIC || architecture == Architecture.TRANSPARENT;
    }

    /**
     * The layout, which may not fit the network.
     *
     * @param groups the indexes of groups whose members can all reach each other
     * @param order settles ties, and whatever the thesis draws at random: the first of a list is taken
     */
    public Layout layOut(
            FiberDistances fibers, GroupProblem problem, List<Integer> groups, UnaryOperator<List<Integer>> order) {
        return switch (this) {
            case CYCLES -> Approximations.cycles(problem, groups, order);
            case HUB -> Approximations.viaHub(problem, groups);
            case HEURISTIC ->
                switch (problem.architecture()) {
                    case OPAQUE, TRANSPARENT -> new CycleGrooming(fibers, problem).layOut(groups, order);
                    case HUBBED -> TreeLayouts.hubbed(fibers, problem, groups, order);
                    case ALL_OPTICAL -> TreeLayouts.allOptical(problem, groups);
                };
        };
    }

    static UnaryOperator<List<Integer>> shuffling(Random random) {
        return list -> {
            List<Integer> copy = new ArrayList<>(list);
            Collections.shuffle(copy, random);
            return copy;
        };
    }
}
