package dev.fiberlab.path.extension;

/** Routes requests in place of CGSP. */
public interface RoutingAlgorithm {
    /** Returns the name that follows {@code --algorithm}: lower-case letters, digits and hyphens. */
    String name();

    /** Builds the request's route. The request is blocked unless the route ends at its target. */
    void route(Network network, Request request);
}
