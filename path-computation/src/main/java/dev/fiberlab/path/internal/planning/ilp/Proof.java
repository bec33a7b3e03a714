package dev.fiberlab.path.internal.planning.ilp;

/**
 * What an exact search has shown of its objective.
 *
 * @param bound no design at all is beyond it
 * @param restriction what the model left out, or empty if it held every design
 * @param restrictedBound no design of that model is beyond it
 */
public record Proof(
        boolean optimal, long bound, String restriction, boolean optimalIfRestricted, long restrictedBound) {}
