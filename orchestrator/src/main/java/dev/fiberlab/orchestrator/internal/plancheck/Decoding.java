package dev.fiberlab.orchestrator.internal.plancheck;

import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.function.Consumer;
import dev.fiberlab.path.internal.group.Group;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import dev.fiberlab.path.internal.network.Topology;
import java.util.TreeMap;

import java.math.BigInteger;

/** What each node can work out of one group's streams. A combination is a vector over GF(2), with a bit for each member. */
final class Decoding {
    record Ends(int root, Set<Integer> leaves) {}

    private record Sending(List<Integer> sources, Ends ends) {}

    private final Group group;
    private final Topology topology;
    private final Consumer<String> found;
    private final Map<Sending, Long> units = new LinkedHashMap<>();

    /** For each node, a basis of what it knows, by the length of each vector. */
    private final Map<Integer, Map<Integer, BigInteger>> bases = new HashMap<>();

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
            found.accept(name(ends.root()) + " sends " + part + " units of " + names(sources) + ", which is no part of the group's streams");
        }
    }

    void finish() {
        Map<Integer, List<Sending>> waiting = new TreeMap<>();
        units.forEach((sending, sum) -> {
            if (sum >= group.rate()) {
                waiting.computeIfAbsent(sending.ends().root(), unused -> new ArrayList<>()).add(sending);
            }
        });
        group.members().forEach(member -> learn(member, vector(List.of(member))));
        Set<Integer> wiser = new LinkedHashSet<>(group.members());
        while (!wiser.isEmpty()) {
            Integer node = wiser.iterator().next();
            wiser.remove(node);
            waiting.computeIfAbsent(node, unused -> new ArrayList<>()).removeIf(sending -> deliver(sending, wiser));
        }
        waiting.forEach((node, sendings) -> sendings.forEach(sending ->
                found.accept(name(node) + " sends " + names(sending.sources()) + ", which it neither receives nor can compute")));
        for (int member : group.members()) {
            group.members().stream()
                    .filter(source -> remainder(member, vector(List.of(source))).signum() != 0)
                    .forEach(source -> found.accept(name(member) + " cannot decode the stream of " + name(source)));
        }
    }

    private boolean deliver(Sending sending, Set<Integer> wiser) {
        BigInteger vector = vector(sending.sources());
        if (remainder(sending.ends().root(), vector).signum() != 0) {
            return false;
        }
        for (int leaf : sending.ends().leaves()) {
            if (learn(leaf, vector)) {
                wiser.add(leaf);
            }
        }
        return true;
    }

    private boolean learn(int node, BigInteger vector) {
        BigInteger news = remainder(node, vector);
        if (news.signum() != 0) {
            bases.computeIfAbsent(node, unused -> new HashMap<>()).put(news.bitLength(), news);
        }
        return news.signum() != 0;
    }

    /** Gaussian elimination. It leaves zero if the node can compute the vector. */
    private BigInteger remainder(int node, BigInteger vector) {
        Map<Integer, BigInteger> basis = bases.getOrDefault(node, Map.of());
        BigInteger rest = vector;
        for (BigInteger row = basis.get(rest.bitLength()); row != null; row = basis.get(rest.bitLength())) {
            rest = rest.xor(row);
        }
        return rest;
    }

    private BigInteger vector(List<Integer> sources) {
        BigInteger vector = BigInteger.ZERO;
        for (int source : sources) {
            vector = vector.flipBit(group.members().indexOf(source));
        }
        return vector;
    }

    private String names(List<Integer> sources) {
        return sources.stream().map(this::name).collect(Collectors.joining(" xor "));
    }

    private String name(int node) {
        return topology.nodes().get(node).id();
    }
}
