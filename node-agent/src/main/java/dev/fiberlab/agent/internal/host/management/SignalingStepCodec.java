package dev.fiberlab.agent.internal.host.management;

import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;

import dev.fiberlab.agent.internal.model.MalformedMessageException;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.agent.internal.protocol.wire.SignalCodec;
import dev.fiberlab.proto.internal.TraceProto;

/** The wire form of the steps of signaling. */
final class SignalingStepCodec {
    private SignalingStepCodec() {}

    static TraceProto.SignalingStep encode(SignalingStep step) {
        var wire =
                TraceProto.SignalingStep.newBuilder().setAtNanos(step.atNanos()).setNode(step.node());
        if (step.kind() instanceof SignalingStep.Sent sent) {
            wire.getSentBuilder().setEnvelope(encode(sent.envelope())).setSignal(SignalCodec.encode(sent.signal()));
        } else if (step.kind() instanceof SignalingStep.Received received) {
            wire.setReceived(encode(received.envelope()));
        } else if (step.kind() instanceof SignalingStep.Held held) {
            wire.getHeldBuilder().setLsp(RouteCodec.encode(held.lsp())).setNanos(held.nanos());
        } else if (step.kind() instanceof SignalingStep.Stage stage) {
            wire.getStageBuilder()
                    .setLayer(RouteCodec.encode(stage.layer()))
                    .setId(stage.id())
                    .setWork(TraceProto.SignalingStep.Stage.Work.valueOf(
                            stage.work().name()));
        }
        return wire.build();
    }

    static SignalingStep decode(TraceProto.SignalingStep step) {
        SignalingStep.Kind kind = switch (step.getKindCase()) {
            case SENT ->
                new SignalingStep.Sent(
                        decode(step.getSent().getEnvelope()),
                        SignalCodec.decode(step.getSent().getSignal()));
            case RECEIVED -> new SignalingStep.Received(decode(step.getReceived()));
            case HELD ->
                new SignalingStep.Held(
                        RouteCodec.decode(step.getHeld().getLsp()),
                        step.getHeld().getNanos());
            case STAGE -> decode(step.getStage());
            case KIND_NOT_SET -> throw new MalformedMessageException("signaling step");
        };
        return new SignalingStep(step.getAtNanos(), step.getNode(), kind);
    }

    private static SignalingStep.Stage decode(TraceProto.SignalingStep.Stage stage) {
        require(stage.getWork() != TraceProto.SignalingStep.Stage.Work.UNRECOGNIZED, "stage");
        return new SignalingStep.Stage(
                RouteCodec.decode(stage.getLayer()),
                stage.getId(),
                SignalingStep.Work.valueOf(stage.getWork().name()));
    }

    private static TraceProto.SignalingStep.Envelope.Builder encode(SignalingStep.Envelope envelope) {
        return TraceProto.SignalingStep.Envelope.newBuilder()
                .setSender(envelope.sender())
                .setSenderEpoch(envelope.senderEpoch())
                .setReceiver(envelope.receiver())
                .setSequence(envelope.sequence());
    }

    private static SignalingStep.Envelope decode(TraceProto.SignalingStep.Envelope envelope) {
        return new SignalingStep.Envelope(
                envelope.getSender(), envelope.getSenderEpoch(), envelope.getReceiver(), envelope.getSequence());
    }
}
