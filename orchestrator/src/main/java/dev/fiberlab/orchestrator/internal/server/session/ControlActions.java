package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFaultSequence;
import dev.fiberlab.orchestrator.internal.lab.scenario.ImpairmentSettings;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.proto.internal.v1.AgentRequest;
import dev.fiberlab.proto.internal.v1.ControlResult;
import dev.fiberlab.proto.internal.v1.HealRequest;
import dev.fiberlab.proto.internal.v1.ImpairRequest;
import dev.fiberlab.proto.internal.v1.PartitionRequest;
import java.util.concurrent.TimeUnit;

/** The calls that trouble the control plane, or end its trouble. */
public final class ControlActions {
    /** A speaker in another process confirms within this, unless something is wrong. */
    private static final long CONFIRMED_WITHIN_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final LabSession session;
    private final ControlFaultSequence faults;

    public ControlActions(LabSession session) {
        this.session = session;
        faults = session.orders.faults().control();
    }

    public PendingAnswer<ControlResult> crash(AgentRequest request) {
        return set(faults.crash(request.getNode()), Event.Kind.CRASH);
    }

    public PendingAnswer<ControlResult> restart(AgentRequest request) {
        ControlFault.Crash crash = faults.restart(request.getNode());
        // The lab ends only a fault that it knows of, and this one may be a kill from outside.
        session.lab.setFault(crash, true);
        return set(crash, Event.Kind.RESTART);
    }

    public PendingAnswer<ControlResult> impair(ImpairRequest request) {
        var fields = new RequestFields("impair");
        var noise = ImpairmentSettings.of(
                fields.number("loss", request.hasLoss(), request.getLoss(), ImpairmentSettings::chance),
                fields.millis("delay", request.hasDelayMs(), request.getDelayMs(), ImpairmentSettings::delayNanos),
                fields.number(
                        "duplication", request.hasDuplication(), request.getDuplication(), ImpairmentSettings::chance),
                fields.number(
                        "reordering", request.hasReordering(), request.getReordering(), ImpairmentSettings::chance));
        return set(faults.impair(request.getLink(), noise), Event.Kind.IMPAIRED);
    }

    public PendingAnswer<ControlResult> heal(HealRequest request) {
        return set(faults.heal(request.getLink()), Event.Kind.HEALED);
    }

    public PendingAnswer<ControlResult> partition(PartitionRequest request) {
        return set(faults.partition(request.getNodesList()), Event.Kind.IMPAIRED);
    }

    public PendingAnswer<ControlResult> rejoin(PartitionRequest request) {
        return set(faults.rejoin(request.getNodesList()), Event.Kind.HEALED);
    }

    /** After the end of a fault it waits for quiet, so that the caller's next order meets a network that has caught up. */
    private PendingAnswer<ControlResult> set(ControlFault fault, Event.Kind kind) {
        boolean begins = kind == Event.Kind.CRASH || kind == Event.Kind.IMPAIRED;
        PendingAnswer<Event> taken = session.next(event -> event.kind() == kind
                && (fault instanceof ControlFault.Crash crash
                        ? event.node() == crash.speaker()
                        : event.fault().equals(fault.name())));
        session.lab.setFault(fault, begins);
        long giveUpNanos = session.lab.nowNanos() + CONFIRMED_WITHIN_NANOS;
        PendingAnswer<NetworkSnapshot> quiet = session.quietUnlessImpaired();
        return () -> {
            Event event = taken.poll();
            if (event == null && session.lab.nowNanos() > giveUpNanos) {
                throw new MachineException("the lab did not confirm the order for " + Names.quote(fault.name()));
            }
            return event == null || (!begins && quiet.poll() == null)
                    ? null
                    : ControlResult.newBuilder()
                            .setFault(fault.name())
                            .setAtMs(ApiMessages.millis(event.atNanos()))
                            .addAllDead(session.messages.dead())
                            .addAllImpairments(session.messages.impairments(faults))
                            .build();
        };
    }
}
