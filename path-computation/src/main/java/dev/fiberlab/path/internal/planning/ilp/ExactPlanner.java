package dev.fiberlab.path.internal.planning.ilp;

import com.google.ortools.sat.LinearArgument;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.heuristic.ProblemAnalysis;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Incumbent;
import dev.fiberlab.path.internal.planning.problem.Objective;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Asks the integer model for a plan that is better than the incumbent, until there is none or the time is up. */
public final class ExactPlanner {
    public static final String NAME = "exact";

    /** What a stage minimizes. */
    private enum Stage {
        LOST_UNITS,
        WAVELENGTHS,
        LIGHTPATHS
    }

    private final ProblemAnalysis analysis;
    private final Incumbent best;
    private final Solver solver;
    private final long mostUnits;

    public ExactPlanner(ProblemAnalysis analysis, Incumbent best, int threads, long seed) {
        this.analysis = analysis;
        this.best = best;
        solver = new Solver(threads, seed);
        mostUnits = analysis.feasibleUnits();
    }

    /** The fewest wavelengths or lightpaths are sought among the plans with the most traffic, which gets half of the time. */
    public Proof solve(Deadline deadline) {
        if (best.objective() == Objective.TRAFFIC) {
            Proof lost = minimize(Stage.LOST_UNITS, deadline);
            return new Proof(
                    lost.optimal(),
                    mostUnits - lost.bound(),
                    lost.restriction(),
                    lost.optimalIfRestricted(),
                    mostUnits - lost.restrictedBound());
        }
        double halfway = (1 + deadline.spent()) / 2;
        Proof traffic = minimize(Stage.LOST_UNITS, () -> deadline.spent() / halfway);
        Proof second =
                minimize(best.objective() == Objective.WAVELENGTHS ? Stage.WAVELENGTHS : Stage.LIGHTPATHS, deadline);
        return new Proof(
                traffic.optimal() && second.optimal(),
                second.bound(),
                second.restriction().isEmpty() ? traffic.restriction() : second.restriction(),
                traffic.optimalIfRestricted() && second.optimalIfRestricted(),
                second.restrictedBound());
    }

    private Proof minimize(Stage stage, Deadline deadline) {
        long floor = floor(stage);
        if (value(stage) <= floor) {
            return new Proof(true, floor, "", true, floor);
        }
        Optional<Candidates> candidates = Candidates.widest(analysis, best.plan(), stage == Stage.LIGHTPATHS);
        if (candidates.isEmpty()) {
            return new Proof(
                    false,
                    floor,
                    "no model, since even one of the heuristic's lightpaths would be too large",
                    false,
                    floor);
        }
        var design = new ProtectionModel(analysis, candidates.get(), best.plan(), deadline);
        LinearArgument objective = switch (stage) {
            case LOST_UNITS -> design.lostUnits;
            case WAVELENGTHS -> design.lightpaths.wavelengths;
            case LIGHTPATHS -> design.lightpaths.count;
        };
        design.model.addLessOrEqual(design.lostUnits, value(Stage.LOST_UNITS));
        design.model.addLinearConstraint(objective, floor, value(stage) - 1);
        design.model.minimize(objective);
        Solver.Result result = solver.minimize(design.model, deadline);
        if (result.solution() != null) {
            best.offer(design.read(result.solution()), NAME);
        }
        long reached = Math.min(value(stage), Math.max(floor, result.bound()));
        long bound = candidates.get().restriction().isEmpty() ? reached : floor;
        return new Proof(
                bound >= value(stage),
                bound,
                bound >= value(stage) ? "" : candidates.get().restriction(),
                reached >= value(stage),
                reached);
    }

    private long value(Stage stage) {
        Objective.Score score = best.score();
        return switch (stage) {
            case LOST_UNITS -> mostUnits - score.throughput();
            case WAVELENGTHS -> score.wavelengths();
            case LIGHTPATHS -> score.lightpaths();
        };
    }

    /** A bound that takes no model. If all is carried, each node needs lightpaths for what it sends, and one more to lose. */
    private long floor(Stage stage) {
        if (stage == Stage.LOST_UNITS || best.score().throughput() == 0) {
            return 0;
        }
        if (stage == Stage.WAVELENGTHS || value(Stage.LOST_UNITS) > 0) {
            return 1;
        }
        return Math.max(lightpathsAt(ServiceSpec::source), lightpathsAt(ServiceSpec::target));
    }

    private long lightpathsAt(Function<ServiceSpec, Integer> end) {
        int capacity = analysis.problem().topology().roomInNewLightpath();
        return analysis.feasibleDemands().stream()
                .map(analysis.problem().demands()::get)
                .collect(Collectors.groupingBy(end))
                .values()
                .stream()
                .mapToLong(demands -> {
                    long all = demands.stream().mapToLong(ServiceSpec::rate).sum();
                    long surviving = demands.stream()
                            .filter(demand -> demand.scheme() != Scheme.NONE)
                            .mapToLong(ServiceSpec::rate)
                            .sum();
                    return Math.max(
                            (all + capacity - 1) / capacity,
                            surviving == 0 ? 0 : (surviving + capacity - 1) / capacity + 1);
                })
                .sum();
    }
}
