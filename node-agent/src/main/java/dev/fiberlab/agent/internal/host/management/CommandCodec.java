package dev.fiberlab.agent.internal.host.management;

import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;
import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.agent.internal.model.MalformedMessageException;
import dev.fiberlab.agent.internal.model.switching.SwitchCodec;
import dev.fiberlab.proto.internal.ElementProto;
import java.util.List;
import java.util.Set;

/** The wire form of the orchestrator's commands. Decoding throws {@link MalformedMessageException} at a bad one. */
public final class CommandCodec {
    private CommandCodec() {}

    public static ElementProto.ElementCommand encode(ElementCommand.Timed timed) {
        var wire = ElementProto.ElementCommand.newBuilder().setNotBeforeNanos(timed.notBeforeNanos());
        ElementCommand command = timed.command();
        if (command instanceof ElementCommand.Question question) {
            wire.setQuestion(ElementProto.ElementCommand.Question.valueOf(question.name()));
        } else if (command instanceof ElementCommand.Step step) {
            wire.setStep(ElementProto.ElementCommand.Step.valueOf(step.name()));
        } else if (command instanceof ElementCommand.Connect connect) {
            wire.setConnect(OrderCodec.encode(connect.order()));
        } else if (command instanceof ElementCommand.Disconnect disconnect) {
            wire.setDisconnect(disconnect.id());
        } else if (command instanceof ElementCommand.SetLights set) {
            wire.getLightsBuilder().addAllPorts(MemoryCodec.encodeLights(set.lights()));
        } else if (command instanceof ElementCommand.SetImpairment set) {
            wire.getImpairmentBuilder()
                    .setLink(set.link())
                    .setLoss(set.impairment().loss())
                    .setDelayNanos(set.impairment().delayNanos())
                    .setDuplication(set.impairment().duplication())
                    .setReordering(set.impairment().reordering());
        } else if (command instanceof ElementCommand.SetPropagating set) {
            wire.setPropagating(set.on());
        } else if (command instanceof ElementCommand.SetUrgent set) {
            wire.getUrgentBuilder().addAllKinds(each(List.copyOf(set.kinds()), EventCodec::encode));
        } else if (command instanceof ElementCommand.Dial dial) {
            wire.getDialBuilder().setLink(dial.link()).setAddress(dial.address());
        } else if (command instanceof ElementCommand.RecordRestoration restoration) {
            wire.setRestoredInNanos(restoration.nanos());
        } else if (command instanceof ElementCommand.Resume resume) {
            wire.getResumeBuilder()
                    .addAllSaves(each(
                            resume.saves(), save -> MemoryCodec.encode(save).build()));
        } else {
            wire.setAlarms(encode((RelayedAlarms) command));
        }
        return wire.build();
    }

    public static ElementCommand.Timed decode(ElementProto.ElementCommand wire) {
        ElementCommand command = switch (wire.getKindCase()) {
            case QUESTION -> {
                require(wire.getQuestion() != ElementProto.ElementCommand.Question.UNRECOGNIZED, "question");
                yield ElementCommand.Question.valueOf(wire.getQuestion().name());
            }
            case STEP -> {
                require(wire.getStep() != ElementProto.ElementCommand.Step.UNRECOGNIZED, "step");
                yield ElementCommand.Step.valueOf(wire.getStep().name());
            }
            case CONNECT -> new ElementCommand.Connect(OrderCodec.decode(wire.getConnect()));
            case DISCONNECT -> new ElementCommand.Disconnect(wire.getDisconnect());
            case LIGHTS ->
                new ElementCommand.SetLights(
                        MemoryCodec.decodeLights(wire.getLights().getPortsList()));
            case IMPAIRMENT -> decode(wire.getImpairment());
            case PROPAGATING -> new ElementCommand.SetPropagating(wire.getPropagating());
            case URGENT ->
                new ElementCommand.SetUrgent(Set.copyOf(each(wire.getUrgent().getKindsList(), EventCodec::decode)));
            case DIAL ->
                new ElementCommand.Dial(wire.getDial().getLink(), wire.getDial().getAddress());
            case RESTORED_IN_NANOS -> new ElementCommand.RecordRestoration(wire.getRestoredInNanos());
            case RESUME -> new ElementCommand.Resume(each(wire.getResume().getSavesList(), MemoryCodec::decode));
            case ALARMS -> decode(wire.getAlarms());
            case KIND_NOT_SET -> throw new MalformedMessageException("command");
        };
        return new ElementCommand.Timed(wire.getNotBeforeNanos(), command);
    }

    private static ElementCommand decode(ElementProto.ElementCommand.Impairment wire) {
        return new ElementCommand.SetImpairment(
                wire.getLink(),
                new ChannelImpairment(
                        wire.getLoss(), wire.getDelayNanos(), wire.getDuplication(), wire.getReordering()));
    }

    static ElementProto.RelayedAlarms encode(RelayedAlarms relayed) {
        return ElementProto.RelayedAlarms.newBuilder()
                .setLink(relayed.link())
                .addAllAlarms(each(relayed.alarms(), SwitchCodec::encode))
                .build();
    }

    static RelayedAlarms decode(ElementProto.RelayedAlarms relayed) {
        return new RelayedAlarms(relayed.getLink(), each(relayed.getAlarmsList(), SwitchCodec::decode));
    }
}
