package dev.fiberlab.path.extension;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A request for a one-way connection, and its route so far. The route grows from the source, one lightpath at a time.
 * A step returns false, and changes nothing, if the network cannot carry it or it leads back to a node where the route
 * has stopped before. So a finished route is always feasible. A step that does not start at {@link #end}, has a gap or
 * passes a node twice throws {@link IllegalArgumentException}.
 */
public interface Request {
    /** Returns the node at which the connection starts. */
    int source();

    /** Returns the node that the connection must reach. */
    int target();

    /** Returns the traffic units that were asked for. */
    int rate();

    /** Returns a seeded generator. Use no other randomness, so that a run can be repeated. */
    RandomGenerator random();

    /** Returns the node that the route has reached. */
    int end();

    /** Continues the route over a lightpath that exists. */
    boolean ride(Lightpath lightpath);

    /** Continues the route over a new lightpath, whose wavelengths {@code --assignment} picks. */
    boolean light(List<Arc> arcs);

    /** Continues the route over a new lightpath with the given wavelength on each arc. */
    boolean light(List<Arc> arcs, List<Integer> wavelengths);

    /** Takes back every step. */
    void restart();
}
