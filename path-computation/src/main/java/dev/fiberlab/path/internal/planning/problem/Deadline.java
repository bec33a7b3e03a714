package dev.fiberlab.path.internal.planning.problem;

/** A planner's only sense of time. Thread-safe. */
public interface Deadline {
    Deadline NEVER = () -> 0;

    /** The share of the time that is gone. It is 1 or more once the time is up, or the user has had enough. */
    double spent();

    default boolean hasPassed() {
        return spent() >= 1;
    }
}
