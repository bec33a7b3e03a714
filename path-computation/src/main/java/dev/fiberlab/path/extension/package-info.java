/**
 * Lets a researcher add a {@link dev.fiberlab.path.extension.GroomingPolicy} or a
 * {@link dev.fiberlab.path.extension.RoutingAlgorithm} from a jar, listed there for {@link java.util.ServiceLoader}.
 * Each simulated replication, and a lab's PCE, makes instances of its own and calls them from one thread.
 *
 * <p>fiberlab implements the other interfaces, and may add methods to them.
 */
package dev.fiberlab.path.extension;
