package dev.fiberlab.agent.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * One instance of a link state advertisement.
 *
 * @param body null if it is flushed
 * @param originatedAtNanos on its origin's clock; it serves the metric of flooding time, and nothing else
 */
public record Lsa(
        LsaHeader header, int ageSeconds, @Nullable LsaBody body, long originatedAtNanos) {
    public LsaKey key() {
        return header.key();
    }

    public Lsa withAge(int seconds) {
        return new Lsa(header, seconds, body, originatedAtNanos);
    }
}
