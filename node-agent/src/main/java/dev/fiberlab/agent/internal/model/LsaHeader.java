package dev.fiberlab.agent.internal.model;

/**
 * Names one instance of an advertisement (RFC 2328 s12.1).
 *
 * @param flushed stands for an age of MaxAge
 */
public record LsaHeader(LsaKey key, long sequence, int checksum, boolean flushed) {
    /** RFC 2328 s13.1: positive if this instance is the newer one, and zero if they are the same. */
    public int recency(LsaHeader other) {
        if (sequence != other.sequence) {
            return Long.compare(sequence, other.sequence);
        }
        return checksum != other.checksum
                ? Integer.compare(checksum, other.checksum)
                : Boolean.compare(flushed, other.flushed);
    }
}
