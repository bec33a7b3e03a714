package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.proto.internal.NotesProto.PathNote;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import dev.fiberlab.proto.internal.SwitchProto.SwitchState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Rebuilds a restarted node's signaling state from its switch (RFC 3473 s9.5.2). Whatever was not complete is removed
 * without a word: the neighbors find that out by {@link Resynchronization}.
 */
final class GracefulRestart {
    private final OpticalSwitch hardware;
    private final ConnectionSignaling connections;
    private final BranchSignaling branches;
    private final FaLsps carriers;
    private final Predicate<LspKey> wanted;
    private final Map<LspKey, CrossConnect> crossConnects = new LinkedHashMap<>();
    private final Map<LspKey, FabricEntry> fabric = new LinkedHashMap<>();

    /** {@code wanted} says which instances the head end still stands for. */
    GracefulRestart(
            OpticalSwitch hardware,
            ConnectionSignaling connections,
            BranchSignaling branches,
            Predicate<LspKey> wanted) {
        this.hardware = hardware;
        this.connections = connections;
        this.wanted = wanted;
        this.branches = branches;
        carriers = connections.carriers;
        SwitchState state = hardware.read();
        state.getCrossConnectsList().forEach(entry -> crossConnects.put(entry.getOwner(), entry));
        state.getFabricList().forEach(entry -> fabric.put(entry.getOwner(), entry));
    }

    void run() {
        List<PathNote> notes = hardware.notebook().paths();
        notes.stream().filter(note -> crossConnects.containsKey(note.getLsp())).forEach(this::recallLightpath);
        notes.stream().filter(note -> fabric.containsKey(note.getLsp())).forEach(this::recallConnection);
        crossConnects.keySet().stream()
                .filter(key -> carriers.lightpaths.find(key) == null && branches.find(key) == null)
                .forEach(hardware::release);
        fabric.keySet().stream().filter(key -> connections.find(key) == null).forEach(hardware::release);
    }

    private void recallLightpath(PathNote note) {
        boolean isBranch = note.getLsp().getLayer() == Layer.BRANCH;
        if ((note.getLeaving().hasSurvival() || (isBranch && note.getPosition() == 0)) && !wanted.test(note.getLsp())) {
            return;
        }
        CrossConnect entry = requireNonNull(crossConnects.get(note.getLsp()));
        if (isBranch) {
            branches.recall(note, entry);
            return;
        }
        var state = new LightpathState(note.getLsp(), note.getHopsList(), note.getPosition(), note.getPurpose());
        state.recall(note, entry.getMode());
        state.srlgs = note.getSrlgsList();
        if (state.previous == null) {
            state.carrier = carriers.recall(note.getLeaving(), entry.getInput().getTransceiver());
            if (state.carrier.survival == null) {
                state.carrier.working = state;
            }
        } else {
            state.inLabel = hardware.equipment().label(entry.getInput().getChannel());
        }
        if (state.next == null) {
            state.carrier =
                    carriers.recall(note.getArriving(), entry.getOutput().getTransceiver());
            state.carrier.instances++;
        } else {
            state.outLabel = hardware.equipment().label(entry.getOutput().getChannel());
        }
        carriers.lightpaths.add(state);
    }

    private void recallConnection(PathNote note) {
        FaLsp in = note.hasArriving() ? carriers.find(note.getArriving().getKey()) : null;
        FaLsp out = note.hasLeaving() ? carriers.find(note.getLeaving().getKey()) : null;
        // A lightpath that recovers by itself may be between two instances at its tail end.
        boolean comesIn =
                note.hasArriving() ? in != null || note.getArriving().hasSurvival() : wanted.test(note.getLsp());
        if (!comesIn || (note.hasLeaving() && out == null)) {
            return;
        }
        FabricEntry entry = requireNonNull(fabric.get(note.getLsp()));
        var state = new ConnectionState(
                note.getLsp(), entry.getRate(), note.getSegmentsList(), note.getPosition(), note.getPurpose());
        state.recall(note, entry.getMode());
        if (note.hasArriving()) {
            state.inCarrier = carriers.recall(note.getArriving(), entry.getReceiver());
            state.inCarrier.users.add(state);
        }
        if (out != null) {
            state.outCarrier = out;
            out.users.add(state);
            out.pool.add(state.risks, state.rate);
        }
        connections.add(state);
    }
}
