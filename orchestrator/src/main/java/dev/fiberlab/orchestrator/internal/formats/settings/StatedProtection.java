package dev.fiberlab.orchestrator.internal.formats.settings;

import dev.fiberlab.path.internal.core.model.Scheme;
import org.jspecify.annotations.Nullable;

/** What a request says of its own protection. Null leaves the matter to the {@link ProtectionSettings}. */
public record StatedProtection(
        @Nullable Scheme scheme, @Nullable RecoveryLevel level) {
    public static final StatedProtection NOTHING = new StatedProtection(null, null);
}
