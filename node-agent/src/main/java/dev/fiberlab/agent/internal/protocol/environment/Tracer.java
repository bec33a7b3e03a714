package dev.fiberlab.agent.internal.protocol.environment;

import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the steps of one speaker's signaling, if anyone wants to know. It changes nothing that the speaker does. */
public final class Tracer {
    private final int node;
    private final Scheduler clock;
    private @Nullable Consumer<SignalingStep> reader;

    public Tracer(int node, Scheduler clock) {
        this.node = node;
        this.clock = clock;
    }

    public void setReader(@Nullable Consumer<SignalingStep> newReader) {
        reader = newReader;
    }

    public void sent(int epoch, int receiver, long sequence, Signal signal) {
        if (reader != null && signal.isTraced()) {
            tell(
                    clock.nowNanos(),
                    new SignalingStep.Sent(new SignalingStep.Envelope(node, epoch, receiver, sequence), signal));
        }
    }

    public void received(int sender, int senderEpoch, long sequence, Signal signal) {
        if (reader != null && signal.isTraced()) {
            tell(
                    clock.nowNanos(),
                    new SignalingStep.Received(new SignalingStep.Envelope(sender, senderEpoch, node, sequence)));
        }
    }

    public void held(LspKey lsp, long sinceNanos, long untilNanos) {
        tell(untilNanos, new SignalingStep.Held(lsp, untilNanos - sinceNanos));
    }

    public void entered(Layer layer, String id, SignalingStep.Work work, long atNanos) {
        tell(atNanos, new SignalingStep.Stage(layer, id, work));
    }

    private void tell(long atNanos, SignalingStep.Kind kind) {
        if (reader != null) {
            reader.accept(new SignalingStep(atNanos, node, kind));
        }
    }
}
