package dev.fiberlab.path.internal.planning.ilp;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** CP-SAT under a {@link Deadline}, for a model that minimizes something that cannot be negative. */
final class Solver {
    /** With more variables than this, the presolve alone outlasts any ordinary time limit. */
    static final long MOST_VARIABLES = 400_000;

    /** Its strategies differ by worker, and fewer than this leave out some that close the bound, however few the cores. */
    private static final int LEAST_WORKERS = 8;

    /**
     * What a search came to.
     *
     * @param solution null if none was found
     * @param bound no solution is below it; {@link Long#MAX_VALUE} if there is none at all
     */
    record Result(@Nullable CpSolver solution, long bound) {}

    private final int threads;
    private final long seed;

    Solver(int threads, long seed) {
        this.threads = threads;
        this.seed = seed;
    }

    static CpModel newModel() {
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException | LinkageError e) {
            throw new SolverUnavailableException(e);
        }
        return new CpModel();
    }

    Result minimize(CpModel model, Deadline deadline) {
        if (deadline.hasPassed()) {
            return new Result(null, 0);
        }
        var solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(Math.max(threads, LEAST_WORKERS))
                .setRandomSeed((int) (seed & Integer.MAX_VALUE))
                .setCatchSigintSignal(false);
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        try {
            Future<?> unused = watch.scheduleWithFixedDelay(
                    () -> {
                        if (deadline.hasPassed()) {
                            solver.stopSearch();
                        }
                    },
                    0,
                    20,
                    TimeUnit.MILLISECONDS);
            CpSolverStatus status = solver.solve(model);
            long bound = Math.max(0, (long) Math.ceil(solver.bestObjectiveBound() - 1e-6));
            return switch (status) {
                case OPTIMAL, FEASIBLE -> new Result(solver, bound);
                case INFEASIBLE -> new Result(null, Long.MAX_VALUE);
                case UNKNOWN -> new Result(null, bound);
                case MODEL_INVALID, UNRECOGNIZED -> throw new IllegalStateException(model.validate());
            };
        } finally {
            watch.shutdownNow();
        }
    }
}
