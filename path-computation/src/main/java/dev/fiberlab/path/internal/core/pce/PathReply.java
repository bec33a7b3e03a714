package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.search.BlockCause;

/** The PCE's answer to a request. */
public sealed interface PathReply {
    /** Only the setup of a connection with protection at the connection level has a backup here. */
    record Found(Route route, Route backup) implements PathReply {}

    record Blocked(BlockCause cause) implements PathReply {}
}
