package dev.fiberlab.path.internal.pce;

import dev.fiberlab.path.internal.grooming.BlockCause;
import java.util.List;

/** The PCE's answer to a request. */
public sealed interface Answer {
    record Found(List<NamedLightpath> route) implements Answer {}

    record Blocked(BlockCause cause) implements Answer {}
}
