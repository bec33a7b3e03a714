package dev.fiberlab.agent.internal.model.management;

import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Signal;

/**
 * One step of a speaker's signaling, for message ladders. Unlike an {@link Event}, no figure depends on it, so it may
 * come late, and may be lost in a crash.
 */
public record SignalingStep(long atNanos, int node, Kind kind) {
    public sealed interface Kind {}

    /** The same at both ends of one message. */
    public record Envelope(int sender, int senderEpoch, int receiver, long sequence) {}

    public record Sent(Envelope envelope, Signal signal) implements Kind {}

    public record Received(Envelope envelope) implements Kind {}

    /** A Resv has waited so long for a cross-connect to settle. */
    public record Held(LspKey lsp, long nanos) implements Kind {}

    /** A head end has turned to other work for one of its paths. */
    public record Stage(Layer layer, String id, Work work) implements Kind {}

    public enum Work {
        WAITING,
        COMPUTING,
        SIGNALING,
        UP
    }

    public SignalingStep at(long nanos) {
        return new SignalingStep(nanos, node, kind);
    }
}
