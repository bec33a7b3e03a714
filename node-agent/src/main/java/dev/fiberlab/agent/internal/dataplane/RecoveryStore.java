package dev.fiberlab.agent.internal.dataplane;

import dev.fiberlab.proto.internal.NotesProto.PathNote;
import dev.fiberlab.proto.internal.NotesProto.ServiceNote;
import dev.fiberlab.proto.internal.NotesProto.SiteMemory;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The switch's memory for its agent, which outlives the agent. The switch never reads it. */
public final class RecoveryStore {
    private record Name(boolean isLightpath, String id) {}

    private final Map<LspKey, PathNote> paths = new LinkedHashMap<>();
    private final Map<Name, ServiceNote> services = new LinkedHashMap<>();
    private final Map<Integer, Integer> neighbors = new TreeMap<>();

    /** What has changed since the last save. Null unless changes are tracked. */
    private @Nullable Set<LspKey> changedOwners;

    private final Set<Name> changedServices = new LinkedHashSet<>();

    void trackChanges() {
        changedOwners = new LinkedHashSet<>();
    }

    void touch(LspKey owner) {
        if (changedOwners != null) {
            changedOwners.add(owner);
        }
    }

    private Name touch(Name service) {
        if (changedOwners != null) {
            changedServices.add(service);
        }
        return service;
    }

    boolean hasChanged() {
        return changedOwners != null && !(changedOwners.isEmpty() && changedServices.isEmpty());
    }

    /** Saves all but the notes on paths, and returns the owners whose slots have changed. */
    List<LspKey> save(SiteMemory.Builder memory, boolean all) {
        memory.putAllNeighbors(neighbors);
        for (Name name : all ? services.keySet() : changedServices) {
            ServiceNote note = services.get(name);
            if (note == null) {
                memory.addEndedServicesBuilder()
                        .setLayer(name.isLightpath() ? Layer.LIGHTPATH : Layer.CONNECTION)
                        .setId(name.id());
            } else {
                memory.addServices(note);
            }
        }
        changedServices.clear();
        if (changedOwners == null) {
            return List.of();
        }
        List<LspKey> owners = List.copyOf(changedOwners);
        changedOwners.clear();
        return owners;
    }

    void load(SiteMemory memory) {
        neighbors.putAll(memory.getNeighborsMap());
        memory.getServicesList().forEach(this::write);
        memory.getEndedServicesList().forEach(name -> eraseService(name.getLayer(), name.getId()));
    }

    Optional<PathNote> path(LspKey owner) {
        return Optional.ofNullable(paths.get(owner));
    }

    /** The note goes when its entry of the switch is removed or made anew. */
    public void write(PathNote note) {
        touch(note.getLsp());
        paths.put(note.getLsp(), note);
    }

    void erase(LspKey owner) {
        touch(owner);
        paths.remove(owner);
    }

    public List<PathNote> paths() {
        return List.copyOf(paths.values());
    }

    public void write(ServiceNote note) {
        services.put(touch(new Name(note.hasCarrier(), note.getOrder().getId())), note);
    }

    public void eraseService(Layer layer, String id) {
        services.remove(touch(new Name(layer == Layer.LIGHTPATH, id)));
    }

    public List<ServiceNote> services() {
        return List.copyOf(services.values());
    }

    public void writeNeighbor(int link, int neighbor) {
        neighbors.put(link, neighbor);
    }

    /** By link. */
    public Map<Integer, Integer> neighbors() {
        return Collections.unmodifiableMap(neighbors);
    }
}
