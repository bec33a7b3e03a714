package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.Locale;

/** The planners of the three papers. None draws a random number. */
public enum Heuristic {
    SSGA,
    ISGA,
    TSGA,
    HSTG,
    TATG_SC,
    TATG_SL;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean storesRoutings() {
        return this == HSTG || this == TATG_SC || this == TATG_SL;
    }

    public boolean gives(Scheme scheme) {
        return scheme == Scheme.NONE || (scheme == Scheme.RESTORE) == storesRoutings();
    }

    public boolean fits(Problem problem) {
        return problem.demands().stream().allMatch(demand -> gives(demand.scheme()))
                && (!problem.lightpathLevel() || this == TATG_SL);
    }

    /** If the deadline passes, the plan has the demands that were done by then. */
    public Plan plan(ProblemAnalysis analysis, Deadline deadline) {
        return switch (this) {
            case SSGA -> GreedyGrooming.ssga(analysis, deadline).snapshot().plan();
            case ISGA -> GreedyGrooming.isga(analysis, deadline).snapshot().plan();
            case TSGA -> TabuSearch.tsga(analysis, deadline);
            case HSTG ->
                CutByCut.plan(analysis, FewestLightpaths::new, false, deadline)
                        .snapshot()
                        .plan();
            case TATG_SC, TATG_SL ->
                CutByCut.plan(analysis, LeastLoadedRoute::new, this == TATG_SL, deadline)
                        .snapshot()
                        .plan();
        };
    }
}
