package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import dev.fiberlab.agent.internal.model.switching.Terminal;
import dev.fiberlab.agent.internal.model.switching.Transceiver;
import dev.fiberlab.agent.internal.protocol.lmp.LinkManager;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathPath;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathResv;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.SlotRange;
import java.util.BitSet;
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

    void setUp(LspKey key, List<Hop> route, LspAttributes attributes) {
        advance(new LightpathState(key, route, 0, attributes));
    }

    @Override
    void receivePath(LightpathPath path) {
        if (find(path.lsp()) == null) {
            var state = new LightpathState(path);
            state.inLabel = path.suggestedLabel();
            advance(state);
        }
    }

    private void advance(LightpathState state) {
        if (state.next != null) {
            state.outLabel = port(state.next).label(state.nextHop());
        }
        List<LightpathState> siblings = all().stream()
                .filter(other -> other.attributes.tree().equals(state.attributes.tree()))
                .toList();
        ErrorSpec error = state.previous == null ? admitTransmitter(state, siblings) : admitInput(state, siblings);
        if (error == null) {
            error = admitOutput(
                    state,
                    siblings.stream()
                            .filter(other -> haveOneInput(state, other))
                            .toList());
        }
        if (error != null) {
            reportFailure(state, error);
            return;
        }
        add(state);
        crossConnect(state);
        if (state.next == null) {
            reserve(state, 0);
        } else {
            send(state.next, state.path(new BitSet(), null, false));
        }
    }

    private static boolean haveOneInput(LightpathState state, LightpathState other) {
        return Objects.equals(state.previous, other.previous) && state.inLabel == other.inLabel;
    }

    private static boolean haveOneOutput(LightpathState state, LightpathState other) {
        return state.next != null && state.next.equals(other.next) && state.outLabel == other.outLabel;
    }

    /** A transmitter has one wavelength. A branch that cannot share one takes another, as the root of a second tree would. */
    private @Nullable ErrorSpec admitTransmitter(LightpathState state, List<LightpathState> siblings) {
        SlotRange slots = state.route.get(0).slots();
        Optional<LightpathState> sharer = siblings.stream()
                .filter(other -> other.previous == null)
                .filter(other -> haveOneOutput(state, other)
                        || (hardware.equipment().splitting()
                                && other.route.get(0).slots().equals(slots)))
                .findFirst();
        state.inLabel = sharer.map(other -> other.inLabel).orElseGet(hardware::nextTransmitter);
        return sharer.isEmpty() && hardware.freeTransmitters() == 0 ? error(ErrorSpec.Code.NO_TRANSMITTER) : null;
    }

    private @Nullable ErrorSpec admitInput(LightpathState state, List<LightpathState> siblings) {
        Port in = port(state.previous);
        if (!links.isLit(in.link())) {
            return error(ErrorSpec.Code.LINK_DOWN, in.link());
        }
        if (links.light(in.link()).isDark(in.fiber(state.inLabel))) {
            return LabelAdmission.darkFiber(environment.node(), in, state.inLabel);
        }
        return hardware.freeInputs(in.link()).get(state.inLabel)
                        || siblings.stream().anyMatch(other -> haveOneInput(state, other))
                ? null
                : ErrorSpec.onLink(requireNonNull(state.previous).node(), in.link(), ErrorSpec.Code.NO_WAVELENGTH);
    }

    /** An output that a sibling feeds from another input is not free, so the tree never remerges (RFC 4875 s18). */
    private @Nullable ErrorSpec admitOutput(LightpathState state, List<LightpathState> onSameInput) {
        if (!hardware.equipment().splitting() && !onSameInput.stream().allMatch(other -> haveOneOutput(state, other))) {
            return error(ErrorSpec.Code.STATE_LOST);
        }
        if (state.next == null) {
            state.outLabel = hardware.nextReceiver();
            return hardware.freeReceivers() == 0 ? error(ErrorSpec.Code.NO_RECEIVER) : null;
        }
        Port out = port(state.next);
        if (!links.isLit(out.link())) {
            return error(ErrorSpec.Code.LINK_DOWN, out.link());
        }
        boolean reachable = state.previous == null
                || hardware.equipment()
                        .conversion()
                        .allows(port(state.previous).wavelength(state.inLabel), out.wavelength(state.outLabel));
        return reachable
                        && (hardware.freeOutputs(out.link()).get(state.outLabel)
                                || onSameInput.stream().anyMatch(other -> haveOneOutput(state, other)))
                ? null
                : error(ErrorSpec.Code.NO_WAVELENGTH, out.link());
    }

    /** RFC 6383 s3: the tree may have light here already, and none is let through before the Resv. */
    private void crossConnect(LightpathState state) {
        var entry = new CrossConnect(
                state.key,
                terminal(state.previous, state.inLabel),
                terminal(state.next, state.outLabel),
                state.next == null ? Mode.THROUGH : Mode.IDLE);
        state.settledAtNanos = hardware.crossConnect(
                entry.inTree(state.attributes.tree(), state.previous == null ? state.attributes.streams() : List.of()));
        availability.switchChanged();
    }

    private Terminal terminal(PathState.@Nullable Neighbor side, int label) {
        return side == null ? new Transceiver(label) : port(side).channel(label);
    }

    @Override
    void receiveResv(int sender, LightpathResv resv) {
        LightpathState state = awaiting(sender, resv);
        if (state != null) {
            reserve(state, resv.switchingNanos());
        }
    }

    private void reserve(LightpathState state, long downstreamNanos) {
        whenSettled(state, heldNanos -> {
            hardware.open(state.key);
            complete(state);
            if (state.previous == null) {
                Lightpath branch =
                        Lightpath.of(state.route, hardware.equipment().capacity());
                listener.established(
                        state.key,
                        Route.of(new RouteSegment(state.attributes.tree(), branch)),
                        downstreamNanos + heldNanos);
            } else {
                send(
                        state.previous,
                        new LightpathResv(
                                state.key, state.inLabel, List.of(), downstreamNanos + heldNanos, List.of(), false));
            }
        });
    }

    /** After a restart. */
    void recall(PathNote note, CrossConnect entry) {
        var state = new LightpathState(note);
        state.inLabel = label(entry.input());
        state.outLabel = label(entry.output());
        recall(state, note, entry.mode());
    }

    private int label(Terminal terminal) {
        return terminal.isChannel() ? hardware.equipment().label(terminal.channel()) : terminal.transceiver();
    }

    /** A branch has no backup. */
    @Override
    boolean commit(LightpathState state) {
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
