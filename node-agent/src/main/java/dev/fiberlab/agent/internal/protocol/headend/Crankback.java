package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.path.internal.core.pce.Exclusion;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has failed in one round of attempts to set an LSP up (RFC 4920). */
final class Crankback {
    private final int limit;
    private final List<ErrorSpec> errors = new ArrayList<>();
    private int count;

    Crankback(int limit) {
        this.limit = limit;
    }

    /** Starts a round, which avoids the failure that it answers, if there is one. */
    void reset(@Nullable ErrorSpec known) {
        errors.clear();
        count = 0;
        if (known != null) {
            errors.add(known);
        }
    }

    /** Returns whether another attempt is allowed. */
    boolean retryAfter(ErrorSpec error) {
        if (count == limit) {
            return false;
        }
        count++;
        errors.add(error);
        return true;
    }

    List<Exclusion> exclusions() {
        return errors.stream().flatMap(error -> error.exclusions().stream()).toList();
    }

    Refusal explain(Refusal noPath) {
        return count == 0 ? noPath : Refusals.afterCrankback(noPath, errors.get(errors.size() - 1));
    }
}
