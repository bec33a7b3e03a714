package dev.fiberlab.path.internal.protection;

import dev.fiberlab.path.internal.grooming.BlockCause;
import java.util.List;

/** What a search came to. */
public sealed interface Outcome {
    /** The backup is that of a connection which is set up with protection at the connection level. */
    record Found(List<Stretch> route, List<Stretch> backup) implements Outcome {
        Found(List<Stretch> route) {
            this(route, List.of());
        }
    }

    record Blocked(BlockCause cause) implements Outcome {}
}
