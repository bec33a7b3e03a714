package dev.fiberlab.orchestrator.internal.server.session;

import org.jspecify.annotations.Nullable;

/** An answer that the network has yet to give. */
public interface PendingAnswer<T> {
    /** Null until there is one. */
    @Nullable
    T poll();
}
