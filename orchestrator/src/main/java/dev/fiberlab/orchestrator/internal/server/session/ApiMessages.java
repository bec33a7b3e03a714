package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.GroupOrder;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.formats.settings.RecoveryLevel;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.ControlFaultCounts;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.measurement.Samples;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFaultSequence;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.v1.Connection;
import dev.fiberlab.proto.internal.v1.Failure;
import dev.fiberlab.proto.internal.v1.GroupInfo;
import dev.fiberlab.proto.internal.v1.ImpairmentInfo;
import dev.fiberlab.proto.internal.v1.LabEvent;
import dev.fiberlab.proto.internal.v1.Leg;
import dev.fiberlab.proto.internal.v1.Percentiles;
import dev.fiberlab.proto.internal.v1.RecoveryCounts;
import dev.fiberlab.proto.internal.v1.Span;
import dev.fiberlab.proto.internal.v1.Victim;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts what the lab knows by number into the API's messages, which use the user's names. */
public final class ApiMessages {
    final DisplayNames naming;

    private final ControlFaultCounts control;

    ApiMessages(Topology topology, ControlFaultCounts control) {
        naming = new DisplayNames(topology);
        this.control = control;
    }

    List<String> dead() {
        return control.dead().stream().map(naming::node).toList();
    }

    List<ImpairmentInfo> impairments(ControlFaultSequence faults) {
        return faults.impairments().stream()
                .map(impairment -> ImpairmentInfo.newBuilder()
                        .setFault(impairment.name())
                        .addAllLinks(
                                impairment.links().stream().map(naming::link).toList())
                        .setLoss(impairment.noise().loss())
                        .setDelayMs(millis(impairment.noise().delayNanos()))
                        .setDuplication(impairment.noise().duplication())
                        .setReordering(impairment.noise().reordering())
                        .build())
                .toList();
    }

    static double millis(long nanos) {
        return nanos / 1e6;
    }

    static RecoveryCounts counts(Recovery recovery) {
        return RecoveryCounts.newBuilder()
                .setAffected(recovery.affected())
                .setRestored(recovery.restored().size())
                .setLost(recovery.lost().size())
                .build();
    }

    static Percentiles percentiles(Samples samples) {
        Percentiles.Builder view = Percentiles.newBuilder().setCount(samples.count());
        if (samples.count() > 0) {
            view.setP50(millis(samples.percentile(50)))
                    .setP99(millis(samples.percentile(99)))
                    .setMax(millis(samples.percentile(100)));
        }
        return view.build();
    }

    Connection connection(ConnectionHistory connection) {
        ConnectionOrder order = connection.order();
        Connection.Builder view = Connection.newBuilder()
                .setId(order.id())
                .setSource(naming.node(order.source()))
                .setTarget(naming.node(order.target()))
                .setRate(order.rate())
                .setProtection(DisplayNames.word(order.scheme()))
                .setRecoveryLevel(
                        Choices.name(RecoveryLevel.of(order.protection().lightpathLevel())))
                .setStatus(DisplayNames.word(connection.status()))
                .setSourceDead(control.dead().contains(order.source()));
        if (connection.status() == ConnectionStatus.UP) {
            view.addAllRoute(route(connection.route()));
        }
        Optional.ofNullable(connection.setupNanos()).map(ApiMessages::millis).ifPresent(view::setSetupMs);
        Optional.ofNullable(connection.teardownNanos()).map(ApiMessages::millis).ifPresent(view::setTeardownMs);
        Refusal refusal = connection.refusal();
        if (refusal != null && connection.status() != ConnectionStatus.RELEASED) {
            view.setCause(refusal.cause()).setReason(refusal.reason());
        }
        return view.build();
    }

    GroupInfo group(GroupHistory group) {
        GroupOrder order = group.order();
        GroupInfo.Builder view = GroupInfo.newBuilder()
                .setId(order.id())
                .addAllMembers(order.members().stream().map(naming::node).toList())
                .setRate(order.rate())
                .setArchitecture(order.architecture())
                .setStatus(DisplayNames.word(group.status()))
                .addAllLegs(group.legs().stream().map(this::connection).toList());
        if (order.hub() != null) {
            view.setHub(naming.node(order.hub()));
        }
        Optional.ofNullable(group.setupNanos()).map(ApiMessages::millis).ifPresent(view::setSetupMs);
        Optional.ofNullable(group.refusal())
                .filter(refusal -> group.status() != ConnectionStatus.RELEASED)
                .ifPresent(refusal -> view.setCause(refusal.cause()).setReason(refusal.reason()));
        return view.build();
    }

    Victim victim(Outage outage, ConnectionHistory connection) {
        Victim.Builder view = Victim.newBuilder()
                .setConnection(connection(connection))
                .setOutcome(DisplayNames.word(outage.outcome()))
                .setSwitched(outage.switched())
                .setAtMs(millis(outage.startNanos()))
                .addAllRouteBefore(route(outage.routeBefore()));
        if (outage.cameBack()) {
            view.setOutageMs(millis(outage.durationNanos()));
            Stream.of(Phase.values())
                    .forEach(phase -> view.putPhasesMs(DisplayNames.word(phase), millis(outage.nanos(phase))));
        }
        return view.build();
    }

    private List<Leg> route(Route route) {
        return route.segments().stream()
                .map(segment -> Leg.newBuilder()
                        .setLightpath(segment.name())
                        .addAllHops(hops(segment.hops()))
                        .build())
                .toList();
    }

    List<Span> hops(List<Hop> hops) {
        return hops.stream()
                .map(hop -> Span.newBuilder()
                        .setLink(naming.link(hop.link()))
                        .setFrom(naming.node(hop.from()))
                        .setTo(naming.node(hop.to()))
                        .setFiber(hop.fiber())
                        .setWavelength(hop.wavelength())
                        .build())
                .toList();
    }

    public LabEvent event(Event event) {
        LabEvent.Builder view = LabEvent.newBuilder()
                .setAtMs(millis(event.atNanos()))
                .setEvent(DisplayNames.word(event.kind()))
                .addAllRoute(route(event.route()));
        if (event.fault().isEmpty()) {
            view.setNode(naming.node(event.node()));
        } else {
            view.setFault(event.fault());
            naming.wholeLink(event).map(Link::id).ifPresent(view::setLink);
        }
        if (event.hasLink()) {
            view.setLink(naming.link(event.link()));
        }
        present(event.connection()).ifPresent(view::setConnection);
        present(event.lightpath()).ifPresent(view::setLightpath);
        if (event.refusal() != null) {
            present(event.refusal().cause()).ifPresent(view::setCause);
            present(event.refusal().reason()).ifPresent(view::setReason);
        }
        if (event.duration().isPresent()) {
            view.setDurationMs(millis(event.durationNanos()));
        }
        ErrorSpec error = event.error();
        if (error != null) {
            Failure.Builder failure = view.getErrorBuilder()
                    .setCode(DisplayNames.word(error.code()))
                    .setNode(naming.node(error.node()));
            naming.link(error).ifPresent(failure::setLink);
            present(error.lightpath()).ifPresent(failure::setLightpath);
        }
        return view.build();
    }

    private static Optional<String> present(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }
}
