package dev.fiberlab.agent.internal.model;

/** The ranges of the numbers in messages. An unsigned field that is too large for Java's type reads as negative. */
public final class FieldRanges {
    public static final int MAX_SPEAKERS = 1 << 15;
    public static final int MAX_LINKS = 1 << 17;

    private FieldRanges() {}

    public static boolean isBelow(int number, int limit) {
        return number >= 0 && number < limit;
    }

    public static boolean isSpeaker(int number) {
        return isBelow(number, MAX_SPEAKERS);
    }

    public static boolean isLink(int number) {
        return isBelow(number, MAX_LINKS);
    }

    /** Leaves room to count on. */
    public static boolean isSequence(long number) {
        return number >= 0 && number < Long.MAX_VALUE / 2;
    }
}
