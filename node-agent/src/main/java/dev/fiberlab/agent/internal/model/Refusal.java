package dev.fiberlab.agent.internal.model;

import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.Locale;

/**
 * Why a request was not served.
 *
 * @param cause a short name for scripts, such as {@code no_transmitter}
 * @param reason a lower-case phrase for users
 */
public record Refusal(String cause, String reason) {
    public static Refusal of(BlockCause cause) {
        return new Refusal(cause.name().toLowerCase(Locale.ROOT), cause.description());
    }
}
