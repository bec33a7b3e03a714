package dev.fiberlab.path.internal.planning.verify;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What each node can work out of one group's streams. */
final class Decoding {
    record Ends(int root, Set<Integer> leaves) {}

    private record Sending(List<Integer> sources, Ends ends) {}

    private final Group group;
    private final Topology topology;
    private final Consumer<String> found;
    private final Map<Sending, Long> units = new LinkedHashMap<>();

    private final Map<Integer, XorSpan> known = new HashMap<>();

    Decoding(Group group, Topology topology, Consumer<String> found) {
        this.group = group;
        this.topology = topology;
        this.found = finding -> found.accept("in group " + group.id() + ", " + finding);
    }

    /** A stream arrives once its parts on parallel channels add up to its rate. */
    void send(List<Integer> sources, int part, Ends ends) {
        if (part > 0 && group.members().containsAll(sources)) {
            units.merge(new Sending(sources, ends), (long) part, Long::sum);
        } else {
            found.accept(name(ends.root()) + " sends " + part + " units of " + names(sources)
                    + ", which is no part of the group's streams");
        }
    }

    void finish() {
        Map<Integer, List<Sending>> waiting = new TreeMap<>();
        units.forEach((sending, sum) -> {
            if (sum >= group.rate()) {
                waiting.computeIfAbsent(sending.ends().root(), unused -> new ArrayList<>())
                        .add(sending);
            }
        });
        group.members().forEach(member -> at(member).learn(List.of(member)));
        Set<Integer> learners = new LinkedHashSet<>(group.members());
        while (!learners.isEmpty()) {
            Integer node = learners.iterator().next();
            learners.remove(node);
            waiting.computeIfAbsent(node, unused -> new ArrayList<>()).removeIf(sending -> deliver(sending, learners));
        }
        waiting.forEach((node, sendings) -> sendings.forEach(sending -> found.accept(
                name(node) + " sends " + names(sending.sources()) + ", which it neither receives nor can compute")));
        for (int member : group.members()) {
            group.members().stream()
                    .filter(source -> !at(member).has(List.of(source)))
                    .forEach(source -> found.accept(name(member) + " cannot decode the stream of " + name(source)));
        }
    }

    private boolean deliver(Sending sending, Set<Integer> learners) {
        if (!at(sending.ends().root()).has(sending.sources())) {
            return false;
        }
        for (int leaf : sending.ends().leaves()) {
            if (at(leaf).learn(sending.sources())) {
                learners.add(leaf);
            }
        }
        return true;
    }

    private XorSpan at(int node) {
        return known.computeIfAbsent(node, unused -> new XorSpan());
    }

    private String names(List<Integer> sources) {
        return sources.stream().map(this::name).collect(Collectors.joining(" xor "));
    }

    private String name(int node) {
        return topology.nodes().get(node).id();
    }
}
