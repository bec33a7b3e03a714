package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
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
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.PcepProto.Refusal;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.GroupOrder;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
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
                .setId(order.getId())
                .setSource(naming.node(order.getSource()))
                .setTarget(naming.node(order.getTarget()))
                .setRate(order.getRate())
                .setProtection(DisplayNames.word(order.getProtection()))
                .setRecoveryLevel(
                        order.getLightpathLevel() ? EngineSettings.LIGHTPATH_LEVEL : EngineSettings.CONNECTION_LEVEL)
                .setStatus(DisplayNames.word(connection.status()))
                .setSourceDead(control.dead().contains(order.getSource()));
        if (connection.status() == ConnectionStatus.UP) {
            view.addAllRoute(route(connection.route()));
        }
        Optional.ofNullable(connection.setupNanos()).map(ApiMessages::millis).ifPresent(view::setSetupMs);
        Optional.ofNullable(connection.teardownNanos()).map(ApiMessages::millis).ifPresent(view::setTeardownMs);
        Refusal refusal = connection.refusal();
        if (refusal != null && connection.status() != ConnectionStatus.RELEASED) {
            view.setCause(refusal.getCause()).setReason(refusal.getReason());
        }
        return view.build();
    }

    GroupInfo group(GroupHistory group) {
        GroupOrder order = group.order();
        GroupInfo.Builder view = GroupInfo.newBuilder()
                .setId(order.getId())
                .addAllMembers(order.getMembersList().stream().map(naming::node).toList())
                .setRate(order.getRate())
                .setArchitecture(order.getArchitecture())
                .setStatus(DisplayNames.word(group.status()))
                .addAllLegs(group.legs().stream().map(this::connection).toList());
        if (order.hasHub()) {
            view.setHub(naming.node(order.getHub()));
        }
        Optional.ofNullable(group.setupNanos()).map(ApiMessages::millis).ifPresent(view::setSetupMs);
        Optional.ofNullable(group.refusal())
                .filter(refusal -> group.status() != ConnectionStatus.RELEASED)
                .ifPresent(refusal -> view.setCause(refusal.getCause()).setReason(refusal.getReason()));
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

    private List<Leg> route(List<Segment> route) {
        return route.stream()
                .map(segment -> Leg.newBuilder()
                        .setLightpath(segment.getLightpath())
                        .addAllHops(hops(segment.getHopsList()))
                        .build())
                .toList();
    }

    List<Span> hops(List<RouteHop> hops) {
        return hops.stream()
                .map(hop -> Span.newBuilder()
                        .setLink(naming.link(hop.getLink()))
                        .setFrom(naming.node(hop.getFrom()))
                        .setTo(naming.node(hop.getTo()))
                        .setFiber(hop.getFiber())
                        .setWavelength(hop.getWavelength())
                        .build())
                .toList();
    }

    public LabEvent event(Event event) {
        LabEvent.Builder view = LabEvent.newBuilder()
                .setAtMs(millis(event.getAtNanos()))
                .setEvent(DisplayNames.word(event.getKind()))
                .addAllRoute(route(event.getRouteList()));
        if (event.getFault().isEmpty()) {
            view.setNode(naming.node(event.getNode()));
        } else {
            view.setFault(event.getFault());
            naming.wholeLink(event).map(Link::id).ifPresent(view::setLink);
        }
        if (event.hasLink()) {
            view.setLink(naming.link(event.getLink()));
        }
        present(event.getConnection()).ifPresent(view::setConnection);
        present(event.getLightpath()).ifPresent(view::setLightpath);
        present(event.getRefusal().getCause()).ifPresent(view::setCause);
        present(event.getRefusal().getReason()).ifPresent(view::setReason);
        if (event.hasDurationNanos()) {
            view.setDurationMs(millis(event.getDurationNanos()));
        }
        if (event.hasError()) {
            ErrorSpec error = event.getError();
            Failure.Builder failure = view.getErrorBuilder()
                    .setCode(DisplayNames.word(error.getCode()))
                    .setNode(naming.node(error.getNode()));
            naming.link(error).ifPresent(failure::setLink);
            present(error.getLightpath()).ifPresent(failure::setLightpath);
        }
        return view.build();
    }

    private static Optional<String> present(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }
}
