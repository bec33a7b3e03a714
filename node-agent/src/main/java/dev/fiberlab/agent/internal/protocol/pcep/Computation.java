package dev.fiberlab.agent.internal.protocol.pcep;

import dev.fiberlab.path.internal.core.search.Engine;

/**
 * How paths are found.
 *
 * @param distributed whether each head end computes its own even when it can reach the PCE
 */
public record Computation(Engine engine, boolean distributed) {}
