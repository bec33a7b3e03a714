package dev.fiberlab.agent.internal.signaling;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.hardware.Equipment;
import dev.fiberlab.agent.internal.hardware.OpticalSwitch;
import dev.fiberlab.agent.internal.hardware.Port;
import dev.fiberlab.agent.internal.links.LinkManager;
import dev.fiberlab.proto.internal.ErrorSpec;
import dev.fiberlab.proto.internal.RouteHop;
import dev.fiberlab.proto.internal.Terminal;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Decides from this node's own switch whether a lightpath can pass, picks its labels, and cross-connects them. */
final class Admission {
    private final int node;
    private final OpticalSwitch hardware;
    private final Equipment equipment;
    private final LinkManager links;

    Admission(int node, OpticalSwitch hardware, LinkManager links) {
        this.node = node;
        this.hardware = hardware;
        this.equipment = hardware.equipment();
        this.links = links;
    }

    /** Takes the incoming side of a Path. Returns what stands in the way, if anything. */
    @Nullable
    ErrorSpec admitInput(LightpathState state, BitSet labelSet, int suggested) {
        PathState.Neighbor previous = requireNonNull(state.previous);
        if (!links.isLit(previous.link())) {
            return error(ErrorSpec.Code.LINK_DOWN, node, previous.link());
        }
        state.offered = labelSet;
        state.offered.and(hardware.freeInputs(previous.link()));
        state.inLabel = LabelSets.pick(port(previous), state.offered, suggested);
        return state.inLabel == LabelSets.NONE
                ? error(ErrorSpec.Code.NO_WAVELENGTH, previous.node(), previous.link())
                : null;
    }

    @Nullable
    ErrorSpec admitAtTail(LightpathState state) {
        if (hardware.freeReceivers() == 0) {
            return error(ErrorSpec.Code.NO_RECEIVER, node, 0);
        }
        state.transceiver = hardware.nextReceiver();
        crossConnect(state);
        return null;
    }

    /** The labels that can be offered to the next node. */
    BitSet labelSet(LightpathState state) {
        Port out = port(state.next);
        BitSet free = hardware.freeOutputs(out.link());
        return state.previous == null
                ? free
                : LabelSets.reachable(port(state.previous), state.offered, equipment.conversion(), out, free);
    }

    /**
     * Cross-connects the label that will be suggested to the next node (RFC 3473 s2.5), so that all the switches of a
     * lightpath settle at the same time, and no other path can take the label meanwhile.
     */
    @Nullable
    ErrorSpec admitOutput(LightpathState state, RouteHop hop, BitSet labelSet) {
        Port out = port(state.next);
        if (!links.isLit(out.link())) {
            return error(ErrorSpec.Code.LINK_DOWN, node, out.link());
        }
        if (labelSet.isEmpty()) {
            return error(ErrorSpec.Code.NO_WAVELENGTH, node, out.link());
        }
        int planned = out.label(hop.getFiber(), hop.getWavelength());
        if (state.previous == null) {
            if (hardware.freeTransmitters() == 0) {
                return error(ErrorSpec.Code.NO_TRANSMITTER, node, 0);
            }
            state.transceiver = hardware.nextTransmitter();
            state.outLabel = LabelSets.pick(out, labelSet, planned);
        } else {
            BitSet keepingInput = LabelSets.reachable(
                    port(state.previous), LabelSets.of(state.inLabel), equipment.conversion(), out, labelSet);
            state.outLabel = LabelSets.pick(out, keepingInput.isEmpty() ? labelSet : keepingInput, planned);
            state.inLabel = inputFor(state, state.outLabel, state.offered);
        }
        crossConnect(state);
        return null;
    }

    /** Takes the label of a Resv. Only the suggested one was held, so any other may have gone since the Path. */
    @Nullable
    ErrorSpec admitLabel(LightpathState state, int label) {
        if (label == state.outLabel) {
            return null;
        }
        int outLink = port(state.next).link();
        if (!hardware.freeOutputs(outLink).get(label)) {
            return error(ErrorSpec.Code.NO_WAVELENGTH, node, outLink);
        }
        if (state.previous != null) {
            BitSet inputs = hardware.freeInputs(state.previous.link());
            inputs.set(state.inLabel);
            inputs.and(state.offered);
            int input = inputFor(state, label, inputs);
            if (input == LabelSets.NONE) {
                return error(ErrorSpec.Code.NO_WAVELENGTH, state.previous.node(), state.previous.link());
            }
            state.inLabel = input;
        }
        state.outLabel = label;
        crossConnect(state);
        return null;
    }

    private int inputFor(LightpathState state, int outLabel, BitSet inputs) {
        Port in = port(state.previous);
        return LabelSets.pick(
                in,
                LabelSets.reachable(port(state.next), LabelSets.of(outLabel), equipment.conversion(), in, inputs),
                state.inLabel);
    }

    private void crossConnect(LightpathState state) {
        Terminal transceiver =
                Terminal.newBuilder().setTransceiver(state.transceiver).build();
        state.settledAtNanos = hardware.crossConnect(
                state.key,
                state.previous == null ? transceiver : port(state.previous).terminal(state.inLabel),
                state.next == null ? transceiver : port(state.next).terminal(state.outLabel));
    }

    Port port(PathState.@Nullable Neighbor neighbor) {
        return equipment.port(requireNonNull(neighbor).link());
    }

    private static ErrorSpec error(ErrorSpec.Code code, int at, int link) {
        return ErrorSpec.newBuilder().setCode(code).setNode(at).setLink(link).build();
    }
}
