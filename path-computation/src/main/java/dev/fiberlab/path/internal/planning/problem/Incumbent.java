package dev.fiberlab.path.internal.planning.problem;

/** The best plan so far, and who found it. Thread-safe. */
public final class Incumbent {
    private final Objective objective;
    private Plan plan;
    private volatile Objective.Score score;
    private String finder = "";

    public Incumbent(Problem problem, Objective objective) {
        this.objective = objective;
        plan = Plan.empty(problem);
        score = Objective.Score.of(plan);
    }

    public Objective objective() {
        return objective;
    }

    public boolean isBeatenBy(Objective.Score rival) {
        return objective.prefers(rival, score);
    }

    public synchronized void offer(Plan rival, String name) {
        Objective.Score rivalScore = Objective.Score.of(rival);
        if (isBeatenBy(rivalScore)) {
            plan = rival;
            score = rivalScore;
            finder = name;
        }
    }

    public synchronized Plan plan() {
        return plan;
    }

    public Objective.Score score() {
        return score;
    }

    /** Empty while nothing is carried. */
    public synchronized String finder() {
        return finder;
    }
}
