package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.GraphWalks;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.group.GroupDesign.Rejection;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Runs a heuristic and lights its layout. If not all groups fit, it takes whole ones, the lightest first. */
public final class GroupAdmission {
    /** A layout of fewer channels than this is made again with other ties if it does not fit. */
    private static final int RETRY_CHANNELS = 1000;

    private static final int MOST_RETRIES = 20;

    /** After so many channels have been tried in vain, the heavier groups that remain are given up. */
    private static final int MOST_WASTED_CHANNELS = 10_000;

    private static final Rejection OUT_OF_TIME =
            new Rejection("out_of_time", "the planner was stopped before it was done", false);
    private static final Rejection NO_WAVELENGTH =
            new Rejection("no_capacity", "no free wavelengths were found for all of its channels", false);
    private static final Rejection NOT_TRIED = new Rejection("no_capacity", "many lighter groups found no room", false);

    private final FiberDistances fibers;
    private final GroupProblem problem;
    private final GroupHeuristic heuristic;
    private final Random random;
    private final Deadline deadline;
    private final SortedMap<Integer, Rejection> refusals = new TreeMap<>();
    private Layout layout;
    private GroupPlan plan;
    private Rejection lastRefusal = NO_WAVELENGTH;
    private long wastedChannels;

    private GroupAdmission(
            FiberDistances fibers, GroupProblem problem, GroupHeuristic heuristic, long seed, Deadline deadline) {
        this.fibers = fibers;
        this.problem = problem;
        this.heuristic = heuristic;
        this.deadline = deadline;
        random = new Random(seed);
        layout = new Layout(problem, new TreeMap<>());
        plan = GroupPlan.empty(problem);
    }

    public static GroupDesign run(
            FiberDistances fibers, GroupProblem problem, GroupHeuristic heuristic, long seed, Deadline deadline) {
        return new GroupAdmission(fibers, problem, heuristic, seed, deadline).run();
    }

    private GroupDesign run() {
        List<Integer> feasible = new ArrayList<>();
        for (int index = 0; index < problem.groups().size(); index++) {
            Optional<Rejection> obstacle = obstacle(problem.groups().get(index));
            if (obstacle.isPresent()) {
                refusals.put(index, obstacle.get());
            } else {
                feasible.add(index);
            }
        }
        if (!take(feasible, MOST_RETRIES)) {
            takeSome(feasible);
        }
        return new GroupDesign(layout, plan, heuristic.name().toLowerCase(Locale.ROOT), refusals);
    }

    private void takeSome(List<Integer> groups) {
        groups.sort(
                Comparator.comparingLong(index -> problem.groups().get(index).unitsIn()
                        * problem.groups().get(index).size()));
        int fitting = 0;
        int failing = groups.size();
        while (failing - fitting > 1) {
            int middle = (fitting + failing) >>> 1;
            if (take(groups.subList(0, middle), 0)) {
                fitting = middle;
            } else {
                failing = middle;
            }
        }
        wastedChannels = 0;
        for (int group : groups.subList(fitting, groups.size())) {
            if (wastedChannels > MOST_WASTED_CHANNELS) {
                refusals.put(group, NOT_TRIED);
            } else if (!take(
                    Stream.concat(layout.flows().keySet().stream(), Stream.of(group))
                            .toList(),
                    2)) {
                refusals.put(group, lastRefusal);
            }
        }
    }

    /** Replaces the design with one for these groups, if one is found. */
    private boolean take(List<Integer> groups, int retries) {
        boolean hasTies = heuristic != GroupHeuristic.HUB && problem.architecture() != Architecture.ALL_OPTICAL;
        int channels = 0;
        for (int retry = 0;
                retry <= (hasTies ? retries : 0) && channels < RETRY_CHANNELS && !deadline.hasPassed();
                retry++) {
            Layout tried = heuristic.layOut(
                    fibers, problem, groups, retry == 0 ? UnaryOperator.identity() : GroupHeuristic.shuffling(random));
            var lighting = new LayoutRwa(fibers, tried);
            GroupPlan lit = lighting.assign(deadline);
            if (lit != null) {
                layout = tried;
                plan = lit;
                return true;
            }
            channels += lighting.channels();
            lastRefusal = lighting.shortOfTransceivers()
                    .map(node -> new Rejection("no_capacity", node.id() + " has too few transceivers left", false))
                    .orElse(NO_WAVELENGTH);
        }
        wastedChannels += channels;
        if (deadline.hasPassed()) {
            lastRefusal = OUT_OF_TIME;
        }
        return false;
    }

    /** What rules a group out even on an empty network. */
    private Optional<Rejection> obstacle(Group group) {
        List<Node> nodes = problem.topology().nodes();
        long receivers =
                GroupBounds.channels(group.unitsIn(), problem.topology().roomInNewLightpath());
        for (int member : group.members()) {
            Node node = nodes.get(member);
            for (int other : group.members()) {
                if (fibers.hops(member, other) == GraphWalks.UNREACHABLE) {
                    return Optional.of(new Rejection(
                            "no_route",
                            "no chain of links leads from " + node.id() + " to "
                                    + nodes.get(other).id(),
                            true));
                }
            }
            if (node.transceivers() < receivers) {
                return Optional.of(new Rejection(
                        "no_transceivers",
                        node.id() + " needs " + receivers + " of its receivers for it, but has " + node.transceivers(),
                        true));
            }
        }
        Predicate<Integer> rootsTree = member -> fibers.allowsTree(member, group.others(member));
        boolean hasTrees = switch (problem.architecture()) {
            case OPAQUE, TRANSPARENT -> true;
            case HUBBED -> group.members().stream().anyMatch(rootsTree);
            case ALL_OPTICAL -> group.members().stream().allMatch(rootsTree);
        };
        return hasTrees
                ? Optional.empty()
                : Optional.of(new Rejection(
                        "no_tree", "no light-tree was found that branches only at nodes that can split light", false));
    }
}
