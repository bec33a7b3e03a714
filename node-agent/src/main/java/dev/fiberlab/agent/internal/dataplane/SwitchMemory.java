package dev.fiberlab.agent.internal.dataplane;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.TunnelNote;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a switch holds, saved so that another process can take it over: all of it, or what has changed since the last
 * save. The neighbors and the lights are whole each time.
 *
 * @param neighbors by link
 * @param lights by link
 */
public record SwitchMemory(
        List<Instance> instances,
        List<TunnelNote> tunnels,
        List<TunnelName> endedTunnels,
        Map<Integer, Integer> neighbors,
        Map<Integer, Light> lights) {
    public static final SwitchMemory EMPTY = new SwitchMemory(List.of(), List.of(), List.of(), Map.of(), Map.of());

    /**
     * All that the switch holds for one instance. One with nothing is gone.
     *
     * @param selector the inputs of the selector that this instance and its siblings end at, if that is here
     */
    public record Instance(
            LspKey owner,
            @Nullable CrossConnect crossConnect,
            @Nullable FabricEntry fabric,
            @Nullable PathNote note,
            List<SelectorInput> selector) {
        long settledAtNanos() {
            return Math.max(
                    crossConnect == null ? 0 : crossConnect.settledAtNanos(),
                    fabric == null ? 0 : fabric.settledAtNanos());
        }
    }

    public record SelectorInput(LspKey owner, Mode mode, boolean selected, boolean lost) {}

    /** Connections and branches share their names, and lightpaths have their own. */
    public record TunnelName(boolean isLightpath, String id) {}
}
