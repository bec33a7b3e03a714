package dev.fiberlab.path.extension;

/**
 * The costs that the algorithms {@code cgsp} and {@code layered} minimize. A new lightpath costs its transmitter, its
 * arcs and its receiver. A cost is from 0 to 1,000,000 and is rounded to a thousandth, or is positive infinity for
 * something that must not be used. Methods are asked only about resources that have room for the request.
 */
public interface GroomingPolicy {
    /** Returns the name that follows {@code --policy}: lower-case letters, digits and hyphens. */
    String name();

    /** Returns the cost of one channel of the arc, for a new lightpath. */
    double arcCost(Network network, Arc arc);

    /** Returns the cost of starting a new lightpath at the node. */
    double transmitterCost(Network network, int node);

    /** Returns the cost of ending a new lightpath at the node, which by default is 0. */
    default double receiverCost(Network network, int node) {
        return 0;
    }

    /** Returns the cost of sending {@code rate} traffic units over a lightpath that exists. */
    double lightpathCost(Network network, Lightpath lightpath, int rate);
}
