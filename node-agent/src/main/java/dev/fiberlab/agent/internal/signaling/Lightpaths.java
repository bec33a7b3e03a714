package dev.fiberlab.agent.internal.signaling;

import com.google.protobuf.ByteString;
import dev.fiberlab.agent.internal.environment.Environment;
import dev.fiberlab.agent.internal.environment.Instances;
import dev.fiberlab.agent.internal.hardware.OpticalSwitch;
import dev.fiberlab.agent.internal.hardware.Port;
import dev.fiberlab.agent.internal.routing.Router;
import dev.fiberlab.proto.internal.ErrorSpec;
import dev.fiberlab.proto.internal.Event;
import dev.fiberlab.proto.internal.Layer;
import dev.fiberlab.proto.internal.LightpathPath;
import dev.fiberlab.proto.internal.LightpathResv;
import dev.fiberlab.proto.internal.RouteHop;
import dev.fiberlab.proto.internal.Segment;
import dev.fiberlab.proto.internal.Signal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Sets lightpaths up with Path and Resv, one fiber at a time (RFC 3473 s2), and reports those that lose their light. */
final class Lightpaths extends SignalingLayer<LightpathState> {
    /** The layer above, at the two ends of a lightpath. */
    interface Client {
        /** At the tail end, a new lightpath has been cross-connected to a receiver. */
        void carrierArrived(LightpathState lightpath);

        /** At the tail end. */
        void carrierLeft(LightpathState lightpath);

        /** At the head end. */
        void carrierUp(LightpathState lightpath);

        /** At the head end, whether the lightpath was up or not. */
        void carrierFailed(LightpathState lightpath, ErrorSpec error);
    }

    private final Admission admission;
    private final Notifier notifier;
    private final Signaling.Availability availability;
    private final Client client;
    private final Instances instances;
    private final Map<String, LightpathState> headed = new HashMap<>();

    Lightpaths(
            Environment environment,
            OpticalSwitch hardware,
            Router router,
            Notifier notifier,
            Signaling.Availability availability,
            Client client) {
        super(environment, hardware, router.delivery());
        this.admission = new Admission(environment.node(), hardware, router.links());
        this.notifier = notifier;
        this.availability = availability;
        this.client = client;
        this.instances = new Instances(environment);
    }

    /** The lightpath of this name that starts here, whether it is up or on its way. */
    @Nullable
    LightpathState headed(String id) {
        return headed.get(id);
    }

    /** Starts a lightpath from here, or returns what stands in the way. */
    @Nullable
    ErrorSpec create(Segment segment) {
        var state =
                new LightpathState(instances.next(Layer.LIGHTPATH, segment.getLightpath()), segment.getHopsList(), 0);
        ErrorSpec error = forward(state, 0);
        if (error == null) {
            headed.put(segment.getLightpath(), state);
        }
        return error;
    }

    void receivePath(LightpathPath path) {
        if (find(path.getLsp()) != null) {
            return;
        }
        var state = new LightpathState(path.getLsp(), path.getExplicitRouteList(), path.getPosition() + 1);
        ErrorSpec error = admission.admitInput(
                state, BitSet.valueOf(path.getLabelSet().asReadOnlyByteBuffer()), path.getSuggestedLabel());
        if (error == null) {
            error = state.next == null ? terminate(state) : forward(state, path.getPosition() + 1);
        }
        if (error != null) {
            sendError(state, error);
        }
    }

    private @Nullable ErrorSpec forward(LightpathState state, int position) {
        BitSet labelSet = admission.labelSet(state);
        ErrorSpec error = admission.admitOutput(state, state.route.get(position), labelSet);
        if (error == null) {
            add(state);
            availability.switchChanged();
            send(
                    state.next,
                    Signal.newBuilder()
                            .setLightpathPath(LightpathPath.newBuilder()
                                    .setLsp(state.key)
                                    .addAllExplicitRoute(state.route)
                                    .setPosition(position)
                                    .setLabelSet(ByteString.copyFrom(labelSet.toByteArray()))
                                    .setSuggestedLabel(state.outLabel)));
        }
        return error;
    }

    private @Nullable ErrorSpec terminate(LightpathState state) {
        ErrorSpec error = admission.admitAtTail(state);
        if (error == null) {
            add(state);
            availability.switchChanged();
            reserve(state, LightpathResv.newBuilder());
            client.carrierArrived(state);
        }
        return error;
    }

    void receiveResv(int sender, LightpathResv resv) {
        LightpathState state = find(resv.getLsp());
        if (state == null || state.reserved || state.broken || !state.goesTo(sender)) {
            return;
        }
        ErrorSpec error = admission.admitLabel(state, resv.getLabel());
        if (error != null) {
            fail(state, error);
            return;
        }
        availability.switchChanged();
        Port out = admission.port(state.next);
        Set<String> srlgs = new TreeSet<>(resv.getSrlgsList());
        srlgs.addAll(out.srlgs());
        reserve(
                state,
                resv.toBuilder()
                        .clearSrlgs()
                        .addAllSrlgs(srlgs)
                        .addRecordedRoute(
                                0,
                                RouteHop.newBuilder()
                                        .setLink(out.link())
                                        .setFrom(environment.node())
                                        .setTo(sender)
                                        .setFiber(out.fiber(state.outLabel))
                                        .setWavelength(out.wavelength(state.outLabel))));
    }

    private void reserve(LightpathState state, LightpathResv.Builder resv) {
        whenSettled(state, heldNanos -> {
            state.reserved = true;
            state.switchingNanos = resv.getSwitchingNanos() + heldNanos;
            if (state.previous != null) {
                send(
                        state.previous,
                        Signal.newBuilder()
                                .setLightpathResv(resv.setLsp(state.key)
                                        .setLabel(state.inLabel)
                                        .setSwitchingNanos(state.switchingNanos)));
                return;
            }
            state.route = List.copyOf(resv.getRecordedRouteList());
            state.srlgs = List.copyOf(resv.getSrlgsList());
            environment.emit(environment
                    .event(Event.Kind.LIGHTPATH_UP)
                    .setLightpath(state.key.getId())
                    .addRoute(state.segment()));
            availability.lightpathChanged(state.key.getId());
            client.carrierUp(state);
        });
    }

    /**
     * Both ends of the link tell the head ends. The head end's PathTear may never get past the cut, so the far end
     * frees the rest of each lightpath by itself.
     */
    void lightLost(int link) {
        ErrorSpec error = error(ErrorSpec.Code.LINK_DOWN).setLink(link).build();
        for (LightpathState state : all()) {
            boolean arrives = state.previous != null && state.previous.link() == link;
            boolean leaves = state.next != null && state.next.link() == link;
            if ((!arrives && !leaves) || find(state.key) == null) {
                continue;
            }
            if (state.previous == null) {
                fail(state, error);
            } else if (arrives) {
                notifier.tell(state.key, error);
                tear(state);
            } else {
                notifier.tell(state.key, error);
                state.broken = true;
                state.hold.cancel();
            }
        }
    }

    @Override
    void removed(LightpathState state) {
        availability.switchChanged();
        if (state.previous == null) {
            headed.remove(state.key.getId());
            if (state.reserved) {
                environment.emit(environment.event(Event.Kind.LIGHTPATH_DOWN).setLightpath(state.key.getId()));
                availability.lightpathChanged(state.key.getId());
            }
        } else if (state.next == null) {
            client.carrierLeft(state);
        }
    }

    @Override
    void reportFailure(LightpathState state, ErrorSpec error) {
        if (state.previous == null) {
            client.carrierFailed(
                    state, error.toBuilder().setLightpath(state.key.getId()).build());
        } else {
            sendError(state, error);
        }
    }
}
