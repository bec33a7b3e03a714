package dev.fiberlab.agent.internal.host.management;

import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;
import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.model.management.AttemptTimes;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.proto.internal.ManagementProto;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The wire form of events. */
public final class EventCodec {
    private EventCodec() {}

    /** Writes one event so that {@link #read} finds its end. */
    public static void write(Event event, OutputStream out) throws IOException {
        encode(event).writeDelimitedTo(out);
    }

    public static Event read(InputStream in) throws IOException {
        return decode(ManagementProto.Event.parseDelimitedFrom(in));
    }

    static ManagementProto.Event.Kind encode(Event.Kind kind) {
        return ManagementProto.Event.Kind.valueOf(kind.name());
    }

    static Event.Kind decode(ManagementProto.Event.Kind kind) {
        require(kind != ManagementProto.Event.Kind.UNRECOGNIZED, "kind of event");
        return Event.Kind.valueOf(kind.name());
    }

    static ManagementProto.Event encode(Event event) {
        var wire = ManagementProto.Event.newBuilder()
                .setAtNanos(event.atNanos())
                .setNode(event.node())
                .setKind(encode(event.kind()))
                .setConnection(event.connection())
                .setLightpath(event.lightpath())
                .setInstance(event.instance())
                .addAllRoute(RouteCodec.encode(event.route()))
                .setRerouted(event.rerouted())
                .setActivated(event.activated())
                .setFault(event.fault())
                .addAllFibers(each(event.fibers(), RouteCodec::encode));
        event.duration().ifPresent(wire::setDurationNanos);
        if (event.hasLink()) {
            wire.setLink(event.link());
        }
        if (!event.times().equals(AttemptTimes.NONE)) {
            wire.getTimesBuilder()
                    .setComputationNanos(event.times().computationNanos())
                    .setSignalingNanos(event.times().signalingNanos())
                    .setSwitchingNanos(event.times().switchingNanos());
        }
        if (event.error() != null) {
            wire.setError(RouteCodec.encode(event.error()));
        }
        if (event.refusal() != null) {
            wire.setRefusal(RouteCodec.encode(event.refusal()));
        }
        return wire.build();
    }

    static Event decode(ManagementProto.Event wire) {
        ManagementProto.AttemptTimes times = wire.getTimes();
        Event.Builder event = Event.builder(wire.getAtNanos(), wire.getNode(), decode(wire.getKind()))
                .connection(wire.getConnection())
                .lightpath(wire.getLightpath())
                .instance(wire.getInstance())
                .route(RouteCodec.decodeRoute(wire.getRouteList()))
                .rerouted(wire.getRerouted())
                .activated(wire.getActivated())
                .times(new AttemptTimes(
                        times.getComputationNanos(), times.getSignalingNanos(), times.getSwitchingNanos()))
                .error(wire.hasError() ? RouteCodec.decode(wire.getError()) : null)
                .refusal(wire.hasRefusal() ? RouteCodec.decode(wire.getRefusal()) : null)
                .fault(wire.getFault())
                .fibers(each(wire.getFibersList(), RouteCodec::decode));
        if (wire.hasLink()) {
            event.link(wire.getLink());
        }
        if (wire.hasDurationNanos()) {
            event.durationNanos(wire.getDurationNanos());
        }
        return event.build();
    }
}
