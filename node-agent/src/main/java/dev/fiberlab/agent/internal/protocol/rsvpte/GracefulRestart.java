package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import dev.fiberlab.agent.internal.model.switching.SwitchState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a restarted node's signaling state from its switch (RFC 3473 s9.5.2). Whatever was not complete is removed
 * without a word: the neighbors find that out by {@link Resynchronization}.
 */
final class GracefulRestart {
    private final OpticalSwitch hardware;
    private final ConnectionSignaling connections;
    private final BranchSignaling branches;
    private final FaLsps faLsps;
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
        faLsps = connections.faLsps;
        SwitchState state = hardware.read();
        state.crossConnects().forEach(entry -> crossConnects.put(entry.owner(), entry));
        state.fabric().forEach(entry -> fabric.put(entry.owner(), entry));
    }

    void run() {
        List<PathNote> notes = hardware.recoveryStore().paths();
        notes.stream().filter(note -> crossConnects.containsKey(note.lsp())).forEach(this::recallLightpath);
        notes.stream().filter(note -> fabric.containsKey(note.lsp())).forEach(this::recallConnection);
        crossConnects.keySet().stream()
                .filter(key -> faLsps.lightpaths.find(key) == null && branches.find(key) == null)
                .forEach(hardware::release);
        fabric.keySet().stream().filter(key -> connections.find(key) == null).forEach(hardware::release);
    }

    private void recallLightpath(PathNote note) {
        boolean isBranch = note.lsp().layer() == Layer.BRANCH;
        if ((recoversByItself(note.leaving()) || (isBranch && note.position() == 0)) && !wanted.test(note.lsp())) {
            return;
        }
        CrossConnect entry = requireNonNull(crossConnects.get(note.lsp()));
        if (isBranch) {
            branches.recall(note, entry);
            return;
        }
        var state = new LightpathState(note);
        state.srlgs = note.srlgs();
        if (state.previous == null) {
            state.faLsp =
                    faLsps.recall(requireNonNull(note.leaving()), entry.input().transceiver());
            if (state.faLsp.protection == null) {
                state.faLsp.working = state;
            }
        } else {
            state.inLabel = hardware.equipment().label(entry.input().channel());
        }
        if (state.next == null) {
            state.faLsp = faLsps.recall(
                    requireNonNull(note.arriving()), entry.output().transceiver());
            state.faLsp.instances++;
        } else {
            state.outLabel = hardware.equipment().label(entry.output().channel());
        }
        faLsps.lightpaths.recall(state, note, entry.mode());
    }

    private static boolean recoversByItself(PathNote.@Nullable FaLspNote faLsp) {
        return faLsp != null && faLsp.protection() != null;
    }

    private void recallConnection(PathNote note) {
        FaLsp in = note.arriving() != null ? faLsps.find(note.arriving().key()) : null;
        FaLsp out = note.leaving() != null ? faLsps.find(note.leaving().key()) : null;
        // A lightpath that recovers by itself may be between two instances at its tail end.
        boolean comesIn =
                note.arriving() != null ? in != null || recoversByItself(note.arriving()) : wanted.test(note.lsp());
        if (!comesIn || (note.leaving() != null && out == null)) {
            return;
        }
        FabricEntry entry = requireNonNull(fabric.get(note.lsp()));
        var state = new ConnectionState(note.lsp(), entry.rate(), note.route(), note.position(), note.attributes());
        connections.recall(state, note, entry.mode());
        if (note.arriving() != null) {
            state.inFaLsp = faLsps.recall(note.arriving(), entry.receiver());
            state.inFaLsp.users.add(state);
        }
        if (out != null) {
            state.outFaLsp = out;
            out.users.add(state);
            out.pool.add(state.risks, state.rate);
        }
    }
}
