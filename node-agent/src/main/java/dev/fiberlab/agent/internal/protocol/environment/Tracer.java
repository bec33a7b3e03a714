package dev.fiberlab.agent.internal.protocol.environment;

import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.TraceProto.SignalingStep;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the steps of one speaker's signaling, if anyone wants to know. It changes nothing that the speaker does. */
public final class Tracer {
    /** Refreshes and the PCE's bookkeeping are no part of a setup or a recovery. */
    private static final Set<Signal.KindCase> UNTRACED = EnumSet.of(
            Signal.KindCase.REFRESH,
            Signal.KindCase.REFRESH_NACK,
            Signal.KindCase.RESYNC,
            Signal.KindCase.STATE_REPORT,
            Signal.KindCase.STATE_LIST);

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
        if (reader != null && !UNTRACED.contains(signal.getKindCase())) {
            reader.accept(step(clock.nowNanos())
                    .setSent(SignalingStep.Sent.newBuilder()
                            .setEnvelope(envelope(node, epoch, receiver, sequence))
                            .setSignal(signal))
                    .build());
        }
    }

    public void received(int sender, int senderEpoch, long sequence, Signal signal) {
        if (reader != null && !UNTRACED.contains(signal.getKindCase())) {
            reader.accept(step(clock.nowNanos())
                    .setReceived(envelope(sender, senderEpoch, node, sequence))
                    .build());
        }
    }

    public void held(LspKey lsp, long sinceNanos, long untilNanos) {
        if (reader != null) {
            reader.accept(step(untilNanos)
                    .setHeld(SignalingStep.Held.newBuilder().setLsp(lsp).setNanos(untilNanos - sinceNanos))
                    .build());
        }
    }

    public void entered(Layer layer, String id, SignalingStep.Stage.Work work, long atNanos) {
        if (reader != null) {
            reader.accept(step(atNanos)
                    .setStage(SignalingStep.Stage.newBuilder()
                            .setLayer(layer)
                            .setId(id)
                            .setWork(work))
                    .build());
        }
    }

    private SignalingStep.Builder step(long atNanos) {
        return SignalingStep.newBuilder().setAtNanos(atNanos).setNode(node);
    }

    private static SignalingStep.Envelope.Builder envelope(int sender, int epoch, int receiver, long sequence) {
        return SignalingStep.Envelope.newBuilder()
                .setSender(sender)
                .setSenderEpoch(epoch)
                .setReceiver(receiver)
                .setSequence(sequence);
    }
}
