package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.protocol.lmp.LinkManager;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.NotesProto.PathNote;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.SignalingProto.LightpathPath;
import dev.fiberlab.proto.internal.SignalingProto.LightpathResv;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Signals light-trees as source-to-leaf branches (RFC 4875 s4.3). Each branch is a path of its own, with its own entry at
 * every node, and so fails and is repaired alone. Branches of one tree share a channel or a transmitter where they run
 * together. The labels are the route's, since a branch that moved would leave its tree. At the root a state's incoming
 * label is its transmitter, and at the leaf its outgoing label is its receiver.
 */
final class BranchSignaling extends FiberLayer {
    private final LinkManager links;
    private final Signaling.Listener listener;

    BranchSignaling(Signaling.Context context) {
        super(context);
        links = context.router().links();
        listener = context.listener();
    }

    void setUp(LspKey key, List<RouteHop> route, Purpose purpose) {
        advance(new LightpathState(key, route, 0, purpose), 0);
    }

    @Override
    void receivePath(LightpathPath path) {
        if (find(path.getLsp()) == null) {
            var state = new LightpathState(
                    path.getLsp(), path.getExplicitRouteList(), path.getPosition() + 1, path.getPurpose());
            state.inLabel = path.getSuggestedLabel();
            advance(state, path.getPosition() + 1);
        }
    }

    private void advance(LightpathState state, int position) {
        if (state.next != null) {
            RouteHop hop = state.route.get(position);
            state.outLabel = port(state.next).label(hop.getFiber(), hop.getWavelength());
        }
        List<LightpathState> siblings = all().stream()
                .filter(other -> other.purpose.getTree().equals(state.purpose.getTree()))
                .toList();
        ErrorSpec.Builder error =
                state.previous == null ? admitTransmitter(state, siblings) : admitInput(state, siblings);
        if (error == null) {
            error = admitOutput(
                    state,
                    siblings.stream()
                            .filter(other -> haveOneInput(state, other))
                            .toList());
        }
        if (error != null) {
            reportFailure(state, error.build());
            return;
        }
        add(state);
        crossConnect(state);
        if (state.next == null) {
            reserve(state, 0);
        } else {
            send(
                    state.next,
                    Signal.newBuilder()
                            .setLightpathPath(LightpathPath.newBuilder()
                                    .setLsp(state.key)
                                    .addAllExplicitRoute(state.route)
                                    .setPosition(position)
                                    .setSuggestedLabel(state.outLabel)
                                    .setPurpose(state.purpose)));
        }
    }

    private static boolean haveOneInput(LightpathState state, LightpathState other) {
        return Objects.equals(state.previous, other.previous) && state.inLabel == other.inLabel;
    }

    private static boolean haveOneOutput(LightpathState state, LightpathState other) {
        return state.next != null && state.next.equals(other.next) && state.outLabel == other.outLabel;
    }

    /** A transmitter has one wavelength. A branch that cannot share one takes another, as the root of a second tree would. */
    private ErrorSpec.@Nullable Builder admitTransmitter(LightpathState state, List<LightpathState> siblings) {
        int wavelength = state.route.get(0).getWavelength();
        Optional<LightpathState> sharer = siblings.stream()
                .filter(other -> other.previous == null)
                .filter(other -> haveOneOutput(state, other)
                        || (hardware.equipment().splitting()
                                && other.route.get(0).getWavelength() == wavelength))
                .findFirst();
        state.inLabel = sharer.map(other -> other.inLabel).orElseGet(hardware::nextTransmitter);
        return sharer.isEmpty() && hardware.freeTransmitters() == 0 ? error(ErrorSpec.Code.NO_TRANSMITTER) : null;
    }

    private ErrorSpec.@Nullable Builder admitInput(LightpathState state, List<LightpathState> siblings) {
        Port in = port(state.previous);
        if (!links.isLit(in.link())) {
            return error(ErrorSpec.Code.LINK_DOWN).setLink(in.link());
        }
        if (links.light(in.link()).isDark(in.fiber(state.inLabel))) {
            return Admission.darkFiber(environment.node(), in, state.inLabel).toBuilder();
        }
        return hardware.freeInputs(in.link()).get(state.inLabel)
                        || siblings.stream().anyMatch(other -> haveOneInput(state, other))
                ? null
                : error(ErrorSpec.Code.NO_WAVELENGTH)
                        .setNode(requireNonNull(state.previous).node())
                        .setLink(in.link());
    }

    /** An output that a sibling feeds from another input is not free, so the tree never remerges (RFC 4875 s18). */
    private ErrorSpec.@Nullable Builder admitOutput(LightpathState state, List<LightpathState> onSameInput) {
        if (!hardware.equipment().splitting() && !onSameInput.stream().allMatch(other -> haveOneOutput(state, other))) {
            return error(ErrorSpec.Code.STATE_LOST);
        }
        if (state.next == null) {
            state.outLabel = hardware.nextReceiver();
            return hardware.freeReceivers() == 0 ? error(ErrorSpec.Code.NO_RECEIVER) : null;
        }
        Port out = port(state.next);
        if (!links.isLit(out.link())) {
            return error(ErrorSpec.Code.LINK_DOWN).setLink(out.link());
        }
        boolean reachable = state.previous == null
                || hardware.equipment()
                        .conversion()
                        .allows(port(state.previous).wavelength(state.inLabel), out.wavelength(state.outLabel));
        return reachable
                        && (hardware.freeOutputs(out.link()).get(state.outLabel)
                                || onSameInput.stream().anyMatch(other -> haveOneOutput(state, other)))
                ? null
                : error(ErrorSpec.Code.NO_WAVELENGTH).setLink(out.link());
    }

    /** RFC 6383 s3: the tree may have light here already, and none is let through before the Resv. */
    private void crossConnect(LightpathState state) {
        state.settledAtNanos = hardware.crossConnect(CrossConnect.newBuilder()
                .setOwner(state.key)
                .setInput(terminal(state.previous, state.inLabel))
                .setOutput(terminal(state.next, state.outLabel))
                .setMode(state.next == null ? Mode.THROUGH : Mode.IDLE)
                .setTree(state.purpose.getTree())
                .addAllStreams(state.previous == null ? state.purpose.getStreamsList() : List.of()));
        availability.switchChanged();
    }

    private Terminal terminal(PathState.@Nullable Neighbor side, int label) {
        return side == null
                ? Terminal.newBuilder().setTransceiver(label).build()
                : port(side).terminal(label);
    }

    @Override
    void receiveResv(int sender, LightpathResv resv) {
        LightpathState state = awaiting(sender, resv);
        if (state != null) {
            reserve(state, resv.getSwitchingNanos());
        }
    }

    private void reserve(LightpathState state, long downstreamNanos) {
        whenSettled(state, heldNanos -> {
            hardware.open(state.key);
            complete(state);
            if (state.previous == null) {
                listener.established(
                        state.key,
                        List.of(Segment.newBuilder()
                                .setLightpath(state.purpose.getTree())
                                .addAllHops(state.route)
                                .build()),
                        downstreamNanos + heldNanos);
            } else {
                send(
                        state.previous,
                        Signal.newBuilder()
                                .setLightpathResv(LightpathResv.newBuilder()
                                        .setLsp(state.key)
                                        .setLabel(state.inLabel)
                                        .setSwitchingNanos(downstreamNanos + heldNanos)));
            }
        });
    }

    /** After a restart. */
    void recall(PathNote note, CrossConnect entry) {
        var state = new LightpathState(note.getLsp(), note.getHopsList(), note.getPosition(), note.getPurpose());
        state.recall(note, entry.getMode());
        state.inLabel = label(entry.getInput());
        state.outLabel = label(entry.getOutput());
        add(state);
    }

    private int label(Terminal terminal) {
        return terminal.hasChannel() ? hardware.equipment().label(terminal.getChannel()) : terminal.getTransceiver();
    }

    /** A branch has no backup. */
    @Override
    boolean wake(LightpathState state) {
        return false;
    }

    @Override
    void removed(LightpathState state) {
        availability.switchChanged();
    }

    @Override
    void reportFailure(LightpathState state, ErrorSpec error) {
        if (state.previous == null) {
            listener.failed(state.key, error);
        } else {
            sendError(state, error);
        }
    }
}
