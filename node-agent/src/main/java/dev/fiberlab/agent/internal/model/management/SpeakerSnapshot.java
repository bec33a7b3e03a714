package dev.fiberlab.agent.internal.model.management;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.agent.internal.model.switching.SwitchState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that an agent or the PCE holds, at one moment.
 *
 * @param epoch zero while it is dead
 * @param dead if so, its connections are as it last noted them in its switch
 * @param switchState empty for the PCE
 * @param pinned the lightpaths from here that stay lit though nothing uses them
 * @param counted the connections for which the PCE counts resources
 */
public record SpeakerSnapshot(
        int node,
        int epoch,
        boolean dead,
        SwitchState switchState,
        List<ConnectionSnapshot> connections,
        List<LightpathSnapshot> lightpaths,
        List<String> pinned,
        List<String> counted,
        List<Lsa> database,
        long databaseChangedAtNanos) {
    public SpeakerSnapshot {
        connections = List.copyOf(connections);
        lightpaths = List.copyOf(lightpaths);
        pinned = List.copyOf(pinned);
        counted = List.copyOf(counted);
        database = List.copyOf(database);
    }

    public static SpeakerSnapshot ofAgent(
            int node,
            int epoch,
            SwitchState state,
            List<TunnelNote> tunnels,
            List<String> pinned,
            List<Lsa> database,
            long databaseChangedAtNanos) {
        return new SpeakerSnapshot(
                node,
                epoch,
                false,
                state,
                connections(tunnels),
                lightpaths(tunnels),
                pinned,
                List.of(),
                database,
                databaseChangedAtNanos);
    }

    public static SpeakerSnapshot ofPce(
            int node, int epoch, List<String> counted, List<Lsa> database, long databaseChangedAtNanos) {
        return new SpeakerSnapshot(
                node,
                epoch,
                false,
                SwitchState.EMPTY,
                List.of(),
                List.of(),
                List.of(),
                counted,
                database,
                databaseChangedAtNanos);
    }

    public static SpeakerSnapshot ofDead(int node, SwitchState state, List<TunnelNote> tunnels) {
        return new SpeakerSnapshot(
                node, 0, true, state, connections(tunnels), lightpaths(tunnels), List.of(), List.of(), List.of(), 0);
    }

    private static List<ConnectionSnapshot> connections(List<TunnelNote> tunnels) {
        return tunnels.stream()
                .filter(tunnel -> tunnel.faLsp() == null)
                .map(tunnel -> new ConnectionSnapshot(tunnel.order(), working(tunnel), backup(tunnel)))
                .toList();
    }

    private static List<LightpathSnapshot> lightpaths(List<TunnelNote> tunnels) {
        return tunnels.stream()
                .filter(tunnel -> tunnel.faLsp() != null)
                .map(tunnel -> new LightpathSnapshot(
                        requireNonNull(tunnel.faLsp()), tunnel.order().protection(), working(tunnel), backup(tunnel)))
                .toList();
    }

    private static @Nullable LspKey working(TunnelNote tunnel) {
        return tunnel.working() == null ? null : tunnel.working().lsp();
    }

    private static @Nullable LspKey backup(TunnelNote tunnel) {
        TunnelNote.Instance secondary = tunnel.secondary();
        return secondary == null || secondary.role() == Role.REPLACEMENT ? null : secondary.lsp();
    }

    /** With its times on a clock that is ahead by so much. */
    public SpeakerSnapshot shifted(long nanos) {
        return new SpeakerSnapshot(
                node,
                epoch,
                dead,
                switchState.shifted(nanos),
                connections,
                lightpaths,
                pinned,
                counted,
                database,
                databaseChangedAtNanos + nanos);
    }
}
