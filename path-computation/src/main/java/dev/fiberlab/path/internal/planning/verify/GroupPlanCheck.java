package dev.fiberlab.path.internal.planning.verify;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import dev.fiberlab.path.internal.planning.problem.GroupPlan.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Checks a design for groups from its light and its shares alone. */
public final class GroupPlanCheck {
    private final GroupPlan plan;
    private final Topology topology;
    private final IntFunction<String> names;
    private final List<String> findings = new ArrayList<>();
    private final LightCheck light;

    private GroupPlanCheck(GroupPlan plan, IntFunction<String> names) {
        this.plan = plan;
        this.names = names;
        topology = plan.problem().topology();
        light = new LightCheck(topology, findings::add);
    }

    /** The violations, with channels named by their index. */
    public static List<String> of(GroupPlan plan, IntFunction<String> names) {
        return new GroupPlanCheck(plan, names).run();
    }

    private List<String> run() {
        Map<Integer, Decoding.Ends> ends = new HashMap<>();
        for (int index = 0; index < plan.channels().size(); index++) {
            Lightpath channel = plan.channels().get(index);
            if (isTree(names.apply(index), channel)) {
                ends.put(index, new Decoding.Ends(channel.source(), Set.copyOf(channel.leaves())));
            }
        }
        Map<Integer, Long> loads = new TreeMap<>();
        plan.shares().forEach((index, shares) -> {
            var decoding = new Decoding(plan.problem().groups().get(index), topology, findings::add);
            for (Share share : shares) {
                loads.merge(share.channel(), (long) share.units(), Long::sum);
                Decoding.Ends its = ends.get(share.channel());
                if (its != null) {
                    decoding.send(share.stream().sources(), share.units(), its);
                }
            }
            decoding.finish();
        });
        loads.forEach((channel, units) -> {
            int capacity = plan.channels().get(channel).capacity();
            if (units > capacity) {
                findings.add(names.apply(channel) + " carries " + units + " units, but holds " + capacity);
            }
        });
        return findings;
    }

    private boolean isTree(String name, Lightpath tree) {
        if (!tree.branches().stream().allMatch(branch -> light.isRoute(name, branch))) {
            return false;
        }
        if (tree.branches().stream().map(branch -> branch.get(0).from()).anyMatch(start -> start != tree.source())) {
            findings.add(name + " has a branch that does not start at its root");
            return false;
        }
        List<Hop> hops = tree.hops();
        List<Integer> leaves = tree.leaves();
        light.takeChannels(name, hops);
        light.takeTransmitter(tree.source());
        leaves.forEach(light::takeReceiver);
        if (hops.stream().map(Hop::to).distinct().count() < hops.size()) {
            findings.add(name + " enters a node twice");
        }
        if (tree.branches().stream()
                        .map(branch -> branch.get(0).wavelength())
                        .distinct()
                        .count()
                > 1) {
            findings.add(name + " leaves its one transmitter on several wavelengths");
        }
        Set<Integer> fedOne = new HashSet<>();
        Stream.concat(hops.stream().map(Hop::from), leaves.stream())
                .filter(node -> !fedOne.add(node) && !topology.nodes().get(node).splitting())
                .distinct()
                .forEach(node -> findings.add(
                        name + " is split at " + topology.nodes().get(node).id() + ", which cannot split light"));
        Architecture architecture = plan.problem().architecture();
        if ((architecture == Architecture.OPAQUE && hops.size() > 1)
                || (architecture == Architecture.TRANSPARENT && leaves.size() > 1)) {
            findings.add(name + " is more than the "
                    + architecture.name().toLowerCase(Locale.ROOT).replace('_', '-') + " architecture allows");
        }
        return true;
    }
}
