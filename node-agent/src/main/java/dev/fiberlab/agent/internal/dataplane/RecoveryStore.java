package dev.fiberlab.agent.internal.dataplane;

import dev.fiberlab.agent.internal.dataplane.SwitchMemory.TunnelName;
import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.TunnelNote;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The switch's memory for its agent, which outlives the agent. The switch never reads it. */
public final class RecoveryStore {

    private final Map<LspKey, PathNote> paths = new LinkedHashMap<>();
    private final Map<TunnelName, TunnelNote> tunnels = new LinkedHashMap<>();
    private final Map<Integer, Integer> neighbors = new TreeMap<>();

    /** What has changed since the last save. Null unless changes are tracked. */
    private @Nullable Set<LspKey> changedOwners;

    private final Set<TunnelName> changedTunnels = new LinkedHashSet<>();

    void trackChanges() {
        changedOwners = new LinkedHashSet<>();
    }

    void touch(LspKey owner) {
        if (changedOwners != null) {
            changedOwners.add(owner);
        }
    }

    private TunnelName touch(TunnelName tunnel) {
        if (changedOwners != null) {
            changedTunnels.add(tunnel);
        }
        return tunnel;
    }

    boolean hasChanged() {
        return changedOwners != null && !(changedOwners.isEmpty() && changedTunnels.isEmpty());
    }

    /** Those whose entries or notes have changed since the last save. */
    List<LspKey> changedOwners() {
        return changedOwners == null ? List.of() : List.copyOf(changedOwners);
    }

    /** Adds the notes on tunnels and the neighbors to what the switch has saved, and forgets what had changed. */
    SwitchMemory save(boolean all, List<SwitchMemory.Instance> instances, Map<Integer, Light> lights) {
        Set<TunnelName> names = all ? tunnels.keySet() : changedTunnels;
        var memory = new SwitchMemory(
                instances,
                names.stream().filter(tunnels::containsKey).map(tunnels::get).toList(),
                names.stream().filter(name -> !tunnels.containsKey(name)).toList(),
                new TreeMap<>(neighbors),
                new TreeMap<>(lights));
        changedTunnels.clear();
        if (changedOwners != null) {
            changedOwners.clear();
        }
        return memory;
    }

    void load(SwitchMemory memory) {
        neighbors.putAll(memory.neighbors());
        memory.tunnels().forEach(this::write);
        memory.endedTunnels().forEach(name -> tunnels.remove(touch(name)));
    }

    @Nullable
    PathNote path(LspKey owner) {
        return paths.get(owner);
    }

    /** The note goes when its entry of the switch is removed or made anew. */
    public void write(PathNote note) {
        touch(note.lsp());
        paths.put(note.lsp(), note);
    }

    void erase(LspKey owner) {
        touch(owner);
        paths.remove(owner);
    }

    public List<PathNote> paths() {
        return List.copyOf(paths.values());
    }

    public void write(TunnelNote note) {
        tunnels.put(touch(new TunnelName(note.faLsp() != null, note.order().id())), note);
    }

    public void eraseTunnel(Layer layer, String id) {
        tunnels.remove(touch(new TunnelName(layer == Layer.LIGHTPATH, id)));
    }

    public List<TunnelNote> tunnels() {
        return List.copyOf(tunnels.values());
    }

    public void writeNeighbor(int link, int neighbor) {
        neighbors.put(link, neighbor);
    }

    /** By link. */
    public Map<Integer, Integer> neighbors() {
        return Collections.unmodifiableMap(neighbors);
    }
}
