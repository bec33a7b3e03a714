package dev.fiberlab.path.internal.core.protection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.SearchLimits;
import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ProtectionPropertiesTest {
    private static Engine engine(Random random) {
        return new Engine(
                random.nextInt(8) == 0 ? Algorithm.LAYERED : Algorithm.CGSP,
                pick(random, Policy.values()),
                SearchLimits.of(1 + random.nextInt(3)),
                pick(random, WavelengthAssignment.values()));
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Property(tries = 60, seed = "1")
    void mixedTrafficSurvivesEverySingleRiskAndLeavesNothingBehind(@ForAll long seed) {
        var random = new Random(seed);
        Topology topology = Meshes.random(random, 1);
        var served = new Served(topology, engine(random));
        var checker = new ProtectionChecker(served);
        Diversity diversity = pick(random, Diversity.values());
        int nodeCount = topology.nodes().size();
        for (int step = 0; step < 60; step++) {
            int source = random.nextInt(nodeCount);
            int target = (source + 1 + random.nextInt(nodeCount - 1)) % nodeCount;
            Scheme scheme = random.nextBoolean() ? Scheme.SHARED : pick(random, Scheme.values());
            var protection = new Protection(scheme, random.nextBoolean(), diversity);
            if (!served.connections.isEmpty() && random.nextInt(4) == 0) {
                served.release(random.nextInt(served.connections.size()));
            } else if (served.connect(source, target, 1 + random.nextInt(16), protection)
                    instanceof SearchResult.Found) {
                checker.noteNewest();
            }
            checker.check();
        }
        while (!served.connections.isEmpty()) {
            served.release(0);
        }
        checker.check();
        assertThat(served.ledger.hasSelfRecoveringLightpaths()).isFalse();
    }

    @Property(tries = 600, seed = "2")
    void anEmptyNetworkGivesADisjointPairWheneverThereIsOne(@ForAll long seed) {
        var random = new Random(seed);
        Topology topology = Meshes.random(random, 2);
        var served = new Served(topology, engine(random));
        Diversity diversity = pick(random, Diversity.values());
        for (int target = 1; target < topology.nodes().size(); target++) {
            List<Set<String>> routes = paths(topology, List.of(), 0, target)
                    .map(arcs -> Meshes.risks(topology, diversity, arcs))
                    .toList();
            boolean exists = routes.stream()
                    .anyMatch(one -> routes.stream().anyMatch(other -> Collections.disjoint(one, other)));
            var protection = new Protection(
                    random.nextBoolean() ? Scheme.SHARED : Scheme.DEDICATED, random.nextBoolean(), diversity);
            SearchResult outcome = served.search.setUp(new ServiceSpec(0, target, 4, protection));
            // Each lightpath of a chain may have its own way round an SRLG where the whole chain has none.
            boolean piecewise = protection.lightpathLevel()
                    && outcome instanceof SearchResult.Found found
                    && found.route().size() > 1;
            if (exists) {
                assertThat(outcome).isInstanceOf(SearchResult.Found.class);
            } else if (!piecewise) {
                assertThat(outcome)
                        .isEqualTo(new SearchResult.Blocked(
                                routes.isEmpty() ? BlockCause.NO_FIBER_ROUTE : BlockCause.NO_DISJOINT_ROUTE));
            }
        }
    }

    private static Stream<List<Integer>> paths(Topology topology, List<Integer> taken, int node, int target) {
        if (node == target) {
            return Stream.of(taken);
        }
        return IntStream.range(0, topology.arcLimit())
                .filter(arc -> topology.hasArc(arc) && topology.from(arc) == node)
                .filter(arc -> taken.stream().noneMatch(earlier -> topology.from(earlier) == topology.to(arc)))
                .boxed()
                .flatMap(arc -> paths(
                        topology, Stream.concat(taken.stream(), Stream.of(arc)).toList(), topology.to(arc), target));
    }
}
