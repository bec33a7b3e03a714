package dev.fiberlab.path.internal.simulation;

import java.util.List;
import java.util.random.RandomGenerator;

/** What arrives in a replication. Immutable. */
abstract class TrafficMix {
    /** In rising order. */
    public abstract List<Integer> rates();

    abstract int rate(int index);

    /** The most nodes that send in one request. */
    abstract int mostSenders();

    abstract void draw(RandomGenerator random, RequestMix.Draw into);
}
