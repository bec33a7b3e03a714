package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.SignalingProto.LightpathPath;
import dev.fiberlab.proto.internal.SignalingProto.LightpathResv;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Sets the instances of lightpaths up with Path and Resv, one fiber at a time (RFC 3473 s2). */
final class LightpathSignaling extends FiberLayer {
    private final Admission admission;
    private final FaLsps carriers;

    LightpathSignaling(Signaling.Context context, FaLsps carriers) {
        super(context);
        this.admission =
                new Admission(environment.node(), hardware, context.router().links(), this::all);
        this.carriers = carriers;
    }

    /** The carrier hears the outcome, perhaps before this returns. */
    void setUp(LspKey key, FaLsp carrier, List<RouteHop> route, Purpose purpose) {
        LightpathState state = prepared(new LightpathState(key, route, 0, purpose));
        state.carrier = carrier;
        LightpathPath.Builder path = LightpathPath.newBuilder().setLsp(key).addAllExplicitRoute(route);
        if (carrier.survival != null) {
            path.setPurpose(purpose).setCarrier(carrier.key).setJoins(carrier.wasUp);
        }
        ErrorSpec error = forward(state, path);
        if (error != null) {
            reportFailure(state, error);
        }
    }

    @Override
    void receivePath(LightpathPath path) {
        if (find(path.getLsp()) != null) {
            return;
        }
        LightpathState state = prepared(new LightpathState(
                path.getLsp(), path.getExplicitRouteList(), path.getPosition() + 1, path.getPurpose()));
        ErrorSpec error = admission.admitInput(
                state, BitSet.valueOf(path.getLabelSet().asReadOnlyByteBuffer()), path.getSuggestedLabel());
        if (error == null) {
            error = state.next == null
                    ? terminate(state, path)
                    : forward(state, path.toBuilder().setPosition(path.getPosition() + 1));
        }
        if (error != null) {
            sendError(state, error);
        }
    }

    private @Nullable ErrorSpec forward(LightpathState state, LightpathPath.Builder path) {
        RouteHop hop = state.route.get(path.getPosition());
        BitSet labelSet = admission.labelSet(state, hop);
        ErrorSpec error = admission.admitOutput(state, hop, labelSet);
        if (error == null) {
            add(state);
            availability.switchChanged();
            send(
                    state.next,
                    Signal.newBuilder()
                            .setLightpathPath(path.setLabelSet(ByteString.copyFrom(labelSet.toByteArray()))
                                    .setSuggestedLabel(state.outLabel)));
        }
        return error;
    }

    private @Nullable ErrorSpec terminate(LightpathState state, LightpathPath path) {
        LspKey key = path.hasCarrier() ? path.getCarrier() : path.getLsp();
        FaLsp carrier = carriers.find(key);
        if (carrier == null && path.getJoins()) {
            return error(ErrorSpec.Code.STATE_LOST).build();
        }
        if (carrier == null) {
            carrier = new FaLsp(key, path.hasCarrier() ? path.getPurpose().getSurvival() : null);
        }
        state.carrier = carrier;
        ErrorSpec error = admission.admitAtTail(state);
        if (error == null) {
            add(state);
            availability.switchChanged();
            reserve(state, LightpathResv.newBuilder());
            carriers.instanceArrived(carrier);
        }
        return error;
    }

    @Override
    void receiveResv(int sender, LightpathResv resv) {
        LightpathState state = awaiting(sender, resv);
        if (state == null) {
            return;
        }
        ErrorSpec error = admission.admitLabel(state, resv.getLabel());
        if (error != null) {
            fail(state, error);
            return;
        }
        availability.switchChanged();
        Port out = port(state.next);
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
            state.switchingNanos = resv.getSwitchingNanos() + heldNanos;
            if (state.previous != null) {
                complete(state);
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
            if (state.holdsLightBack()) {
                hardware.open(state.key);
            }
            complete(state);
            carriers.instanceUp(requireNonNull(state.carrier), state);
        });
    }

    /** The first backup to be activated wins a shared channel. The others' teardown travels ahead of it. */
    @Override
    boolean wake(LightpathState state) {
        if (state.broken) {
            return false;
        }
        state.dormant = false;
        if (state.next != null) {
            ErrorSpec taken = error(ErrorSpec.Code.NO_WAVELENGTH)
                    .setLink(state.next.link())
                    .build();
            admission.sharers(state.next.link(), state.outLabel).forEach(other -> failIfPresent(other, taken));
        }
        if (find(state.key) == null) {
            return false;
        }
        admission.crossConnect(state);
        if (state.next == null) {
            reserve(state, LightpathResv.newBuilder().setActivated(true));
        }
        return true;
    }

    @Override
    void removed(LightpathState state) {
        availability.switchChanged();
        if (state.next == null) {
            carriers.instanceLeft(requireNonNull(state.carrier));
        }
    }

    @Override
    void reportFailure(LightpathState state, ErrorSpec error) {
        if (state.previous == null) {
            carriers.instanceFailed(requireNonNull(state.carrier), state, error);
        } else {
            sendError(state, error);
        }
    }
}
