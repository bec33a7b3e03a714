package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.List;

/** The PCE's answer to a request. */
public sealed interface Answer {
    /** Only the setup of a connection with protection at the connection level has a backup here. */
    record Found(List<NamedLightpath> route, List<NamedLightpath> backup) implements Answer {}

    record Blocked(BlockCause cause) implements Answer {}
}
