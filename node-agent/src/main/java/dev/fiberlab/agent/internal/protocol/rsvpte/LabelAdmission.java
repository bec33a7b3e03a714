package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.Terminal;
import dev.fiberlab.agent.internal.model.switching.Transceiver;
import dev.fiberlab.agent.internal.protocol.lmp.LinkManager;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides from this node's own switch whether a lightpath can pass, picks its labels, and cross-connects them. */
final class LabelAdmission {
    private final int node;
    private final OpticalSwitch hardware;
    private final Equipment equipment;
    private final LinkManager links;
    private final Supplier<List<LightpathState>> others;

    LabelAdmission(int node, OpticalSwitch hardware, LinkManager links, Supplier<List<LightpathState>> others) {
        this.node = node;
        this.hardware = hardware;
        this.equipment = hardware.equipment();
        this.links = links;
        this.others = others;
    }

    /** Takes the incoming side of a Path. Returns what stands in the way, if anything. */
    @Nullable
    ErrorSpec admitInput(LightpathState state, BitSet labelSet, int suggested) {
        PathState.Neighbor previous = requireNonNull(state.previous);
        Port in = port(previous);
        if (!links.isLit(in.link())) {
            return ErrorSpec.onLink(node, in.link(), ErrorSpec.Code.LINK_DOWN);
        }
        BitSet usable = hardware.freeInputs(in.link());
        if (state.dormant
                && others.get().stream()
                        .anyMatch(other -> other.dormant && other.arrivesOn(in.link()) && other.inLabel == suggested)) {
            usable.set(suggested);
        }
        state.offered = (BitSet) labelSet.clone();
        state.offered.and(lit(in, usable));
        state.inLabel = LabelSets.pick(in, state.offered, suggested);
        if (state.inLabel != LabelSets.NONE) {
            return null;
        }
        return links.light(in.link()).isDark(in.fiber(suggested))
                ? darkFiber(node, in, suggested)
                : ErrorSpec.onLink(previous.node(), in.link(), ErrorSpec.Code.NO_WAVELENGTH);
    }

    private BitSet lit(Port in, BitSet labels) {
        for (long dark = links.light(in.link()).darkFibers(); dark != 0; dark &= dark - 1) {
            int fiber = Long.numberOfTrailingZeros(dark);
            labels.clear(in.label(fiber, 0), in.label(fiber + 1, 0));
        }
        return labels;
    }

    static ErrorSpec darkFiber(int node, Port in, int label) {
        return ErrorSpec.fibersDown(node, in.link(), 1L << in.fiber(label));
    }

    @Nullable
    ErrorSpec admitAtTail(LightpathState state) {
        FaLsp faLsp = requireNonNull(state.faLsp);
        if (faLsp.transceiver == FaLsp.NO_TRANSCEIVER) {
            if (hardware.freeReceivers() == 0) {
                return ErrorSpec.at(node, ErrorSpec.Code.NO_RECEIVER);
            }
            faLsp.transceiver = hardware.nextReceiver();
        }
        crossConnect(state);
        return null;
    }

    /** The labels that can be offered to the next node. A shared backup takes the PCE's or none, or it would share nothing. */
    BitSet labelSet(LightpathState state) {
        Port out = port(state.next);
        BitSet free = hardware.freeOutputs(out.link());
        if (state.dormant) {
            int planned = out.label(state.nextHop());
            List<LightpathState> sharers = sharers(out.link(), planned);
            boolean available = sharers.isEmpty()
                    ? free.get(planned)
                    : sharers.stream().noneMatch(other -> other.risks.intersects(state.risks));
            free = available ? LabelSets.of(planned) : new BitSet();
        }
        return state.previous == null
                ? free
                : LabelSets.reachable(port(state.previous), state.offered, equipment.conversion(), out, free);
    }

    /** The shared backups that have reserved an outgoing channel. */
    List<LightpathState> sharers(int link, int label) {
        return others.get().stream()
                .filter(other -> other.dormant && other.leavesOn(link) && other.outLabel == label)
                .toList();
    }

    /**
     * Cross-connects the label that will be suggested to the next node (RFC 3473 s2.5), so that all the switches of a
     * lightpath settle at the same time, and no other path can take the label meanwhile.
     */
    @Nullable
    ErrorSpec admitOutput(LightpathState state, BitSet labelSet) {
        Port out = port(state.next);
        if (!links.isLit(out.link())) {
            return ErrorSpec.onLink(node, out.link(), ErrorSpec.Code.LINK_DOWN);
        }
        if (labelSet.isEmpty()) {
            return ErrorSpec.onLink(node, out.link(), ErrorSpec.Code.NO_WAVELENGTH);
        }
        int planned = out.label(state.nextHop());
        if (state.faLsp != null) {
            if (state.faLsp.transceiver == FaLsp.NO_TRANSCEIVER) {
                if (hardware.freeTransmitters() == 0) {
                    return ErrorSpec.at(node, ErrorSpec.Code.NO_TRANSMITTER);
                }
                state.faLsp.transceiver = hardware.nextTransmitter();
            }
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
            return ErrorSpec.onLink(node, outLink, ErrorSpec.Code.NO_WAVELENGTH);
        }
        if (state.previous != null) {
            BitSet inputs = lit(port(state.previous), hardware.freeInputs(state.previous.link()));
            inputs.set(state.inLabel);
            inputs.and(state.offered);
            int input = inputFor(state, label, inputs);
            if (input == LabelSets.NONE) {
                return ErrorSpec.onLink(state.previous.node(), state.previous.link(), ErrorSpec.Code.NO_WAVELENGTH);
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

    void crossConnect(LightpathState state) {
        state.settledAtNanos = hardware.crossConnect(new CrossConnect(
                state.key,
                state.previous == null
                        ? transceiver(state)
                        : port(state.previous).channel(state.inLabel),
                state.next == null ? transceiver(state) : port(state.next).channel(state.outLabel),
                state.mode()));
    }

    private static Terminal transceiver(LightpathState state) {
        return new Transceiver(requireNonNull(state.faLsp).transceiver);
    }

    private Port port(PathState.@Nullable Neighbor neighbor) {
        return equipment.port(requireNonNull(neighbor).link());
    }
}
