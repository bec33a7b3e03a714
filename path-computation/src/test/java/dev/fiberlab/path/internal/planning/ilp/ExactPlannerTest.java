package dev.fiberlab.path.internal.planning.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.heuristic.ProblemAnalysis;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Incumbent;
import dev.fiberlab.path.internal.planning.problem.Objective;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.Problem;
import dev.fiberlab.path.internal.planning.verify.PlanCheck;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From an empty plan, so that the model has to find everything by itself. */
class ExactPlannerTest {
    private static Topology ring(int wavelengths, int transceivers, Conversion conversion) {
        return new Topology(
                "ring",
                2,
                IntStream.range(0, 4)
                        .mapToObj(node -> new Node("n" + node, null, conversion, transceivers, true))
                        .toList(),
                IntStream.range(0, 4)
                        .mapToObj(node ->
                                new Link("l" + node, node, (node + 1) % 4, 10, wavelengths, 1, List.of(), false))
                        .toList());
    }

    private static Plan solve(Topology topology, List<ServiceSpec> demands, Objective objective, long bound) {
        var problem = new Problem(topology, demands, Diversity.SRLG, false);
        var best = new Incumbent(problem, objective);
        Proof proof = new ExactPlanner(new ProblemAnalysis(problem), best, 1, 1).solve(Deadline.NEVER);
        assertThat(PlanCheck.of(best.plan(), String::valueOf, String::valueOf).violations())
                .isEmpty();
        assertThat(proof).isEqualTo(new Proof(true, bound, "", true, bound));
        return best.plan();
    }

    /**
     * Each node asks a whole wavelength of its clockwise neighbor, and each way round has one. A dedicated backup takes
     * three of the four links the other way, so only one fits, and shared ones all take the same.
     */
    @ParameterizedTest
    @CsvSource({"NONE, 8", "DEDICATED, 2", "SHARED, 8", "RESTORE, 8"})
    void theMostTrafficOnARing(Scheme scheme, long units) {
        List<ServiceSpec> demands = IntStream.range(0, 4)
                .mapToObj(node -> new ServiceSpec(node, (node + 1) % 4, 2, Protection.of(scheme)))
                .toList();
        assertThat(solve(ring(1, Node.UNLIMITED, Conversion.NONE), demands, Objective.TRAFFIC, units)
                        .throughput())
                .isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource({"DEDICATED, 0", "SHARED, 1", "RESTORE, 1024"})
    void twoHalvesShareOneLightpathEachWayRound(Scheme scheme, int conversionRange) {
        var half = new ServiceSpec(0, 2, 1, Protection.of(scheme));
        assertThat(solve(ring(2, 2, new Conversion(conversionRange)), List.of(half, half), Objective.LIGHTPATHS, 2)
                        .lightpaths())
                .hasSize(2);
    }

    @Test
    void theFewestWavelengthsSendHalfTheLongWayRound() {
        var whole = new ServiceSpec(0, 1, 2, Protection.of(Scheme.NONE));
        Plan plan = solve(
                ring(4, Node.UNLIMITED, Conversion.NONE), Collections.nCopies(4, whole), Objective.WAVELENGTHS, 2);
        assertThat(plan.wavelengthsNeeded()).isEqualTo(2);
    }

    @Test
    void aSearchThatIsOutOfTimeClaimsNothing() {
        var problem = new Problem(
                ring(1, 2, Conversion.NONE),
                List.of(new ServiceSpec(0, 1, 2, Protection.of(Scheme.SHARED))),
                Diversity.SRLG,
                false);
        Proof proof = new ExactPlanner(new ProblemAnalysis(problem), new Incumbent(problem, Objective.TRAFFIC), 1, 1)
                .solve(() -> 1);
        assertThat(proof).isEqualTo(new Proof(false, 2, "", false, 2));
    }
}
