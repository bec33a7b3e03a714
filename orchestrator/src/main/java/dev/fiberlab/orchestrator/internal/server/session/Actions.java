package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Flap;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.proto.internal.v1.ConnectRequest;
import dev.fiberlab.proto.internal.v1.Connection;
import dev.fiberlab.proto.internal.v1.DisconnectRequest;
import dev.fiberlab.proto.internal.v1.FaultRequest;
import dev.fiberlab.proto.internal.v1.FaultResult;
import dev.fiberlab.proto.internal.v1.FlapRequest;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;

/** The calls that change a lab. Each gives its order at once, and then waits on the events for the outcome. */
public final class Actions {
    /** Outcomes come as events, so the speakers are left alone for as long as any usual one takes. */
    static final long UNDISTURBED_NANOS = TimeUnit.SECONDS.toNanos(2);
    /** A connection that a repair does not help says nothing, so only a quiet network tells that it is not coming. */
    private static final long UNDISTURBED_AFTER_REPAIR_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final LabSession session;

    public Actions(LabSession session) {
        this.session = session;
    }

    public PendingAnswer<Connection> connect(ConnectRequest request) {
        ConnectionOrder order = session.orders.connect(
                request.getId(),
                request.getSource(),
                request.getTarget(),
                rate(request.getNamedRate(), request.hasRate() ? request.getRate() : 1),
                request.getProtection(),
                request.getRecoveryLevel());
        session.controller.connect(order);
        ConnectionHistory connection = session.tracker().connection(order.id());
        return session.until(
                () -> connection.status() != ConnectionStatus.PENDING,
                UNDISTURBED_NANOS,
                () -> session.messages.connection(connection));
    }

    public PendingAnswer<Connection> disconnect(DisconnectRequest request) {
        String id = session.orders.disconnect(request.getId());
        ConnectionHistory connection = session.tracker().connection(id);
        boolean over = connection.status() == ConnectionStatus.RELEASED
                || session.tracker()
                        .control()
                        .dead()
                        .contains(connection.order().source());
        PendingAnswer<Event> released = session.next(event ->
                event.kind() == Event.Kind.RELEASED && event.connection().equals(id));
        session.controller.disconnect(id);
        return session.until(
                () -> over || connection.status() == ConnectionStatus.BLOCKED || released.poll() != null,
                UNDISTURBED_NANOS,
                () -> session.messages.connection(connection));
    }

    public PendingAnswer<FaultResult> cut(FaultRequest request) {
        Fault fault = session.orders.faults().cut(request.getFault());
        return fault(fault, Event.Kind.CUT, this::hitBy, this::isDecided, UNDISTURBED_NANOS);
    }

    public PendingAnswer<FaultResult> repair(FaultRequest request) {
        Fault fault = session.orders.faults().repair(request.getFault());
        return fault(fault, Event.Kind.REPAIR, this::downAt, outage -> !isOpen(outage), UNDISTURBED_AFTER_REPAIR_NANOS);
    }

    public PendingAnswer<FaultResult> flap(FlapRequest request) {
        var fields = new RequestFields("flap");
        Flap flap = Flap.of(
                fields.number(
                        "count",
                        request.hasCount(),
                        (double) Integer.toUnsignedLong(request.getCount()),
                        Flap::parseCount),
                fields.millis("down", request.hasDownMs(), request.getDownMs(), Flap::parseNanos),
                fields.millis("up", request.hasUpMs(), request.getUpMs(), Flap::parseNanos));
        Fault fault = session.orders.faults().flap(request.getFault(), flap);
        int earlierCuts = session.tracker().cuts().size();
        Function<Event, List<Outage>> victims = repair -> session.tracker().cuts().stream()
                .skip(earlierCuts)
                .filter(cut -> cut.name().equals(fault.name()))
                .flatMap(cut -> cut.outages().stream())
                .toList();
        return new FlapSequence(
                session,
                fault,
                flap,
                () -> fault(
                        fault, Event.Kind.REPAIR, victims, outage -> !isOpen(outage), UNDISTURBED_AFTER_REPAIR_NANOS));
    }

    private PendingAnswer<FaultResult> fault(
            Fault fault,
            Event.Kind kind,
            Function<Event, List<Outage>> victims,
            Predicate<Outage> settled,
            long undisturbedNanos) {
        long orderedAtNanos = session.lab.nowNanos() - session.lab.clockErrorNanos();
        PendingAnswer<Event> taken = session.next(event ->
                event.kind() == kind && event.fault().equals(fault.name()) && event.atNanos() >= orderedAtNanos);
        session.setFault(fault, kind == Event.Kind.CUT);
        return session.until(
                () -> {
                    Event event = taken.poll();
                    return event != null && victims.apply(event).stream().allMatch(settled);
                },
                undisturbedNanos,
                () -> {
                    Event event = taken.poll();
                    if (event == null) {
                        throw new MachineException("the switches did not confirm the " + Choices.name(kind));
                    }
                    return result(event, victims.apply(event));
                });
    }

    private List<Outage> hitBy(Event event) {
        return session.tracker().cuts().stream()
                .filter(cut -> cut.atNanos() == event.atNanos() && cut.name().equals(event.fault()))
                .findFirst()
                .orElseThrow()
                .outages();
    }

    private List<Outage> downAt(Event event) {
        return session.tracker().outages().stream()
                .filter(outage -> outage.startNanos() <= event.atNanos()
                        && (isOpen(outage)
                                || (outage.cameBack()
                                        && outage.startNanos() + outage.durationNanos() >= event.atNanos())))
                .toList();
    }

    private ConnectionHistory connectionOf(Outage outage) {
        return session.tracker().connection(outage.order().id());
    }

    private boolean isOpen(Outage outage) {
        return !outage.cameBack() && connectionOf(outage).status() == ConnectionStatus.DOWN;
    }

    /** A connection has a refusal only once its head end has given up. */
    private boolean isDecided(Outage outage) {
        return !isOpen(outage) || connectionOf(outage).refusal() != null;
    }

    private FaultResult result(Event event, List<Outage> outages) {
        return FaultResult.newBuilder()
                .setFault(event.fault())
                .setAtMs(ApiMessages.millis(event.atNanos()))
                .setRecovery(ApiMessages.counts(new Recovery(outages)))
                .addAllVictims(outages.stream()
                        .map(outage -> session.messages.victim(outage, connectionOf(outage)))
                        .toList())
                .setClockErrorMs(ApiMessages.millis(session.lab.clockErrorNanos()))
                .build();
    }

    static String rate(String named, int units) {
        return named.isEmpty() ? Integer.toUnsignedString(units) : named;
    }
}
