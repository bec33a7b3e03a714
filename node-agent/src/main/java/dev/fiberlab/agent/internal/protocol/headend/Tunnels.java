package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.path.internal.core.pce.TunnelId;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tunnels of one head end, in the order in which they came. */
final class Tunnels {
    private final Map<TunnelId, Tunnel> byId = new LinkedHashMap<>();
    /** Requested, and neither up nor ended yet. */
    final Set<Tunnel> inFirstSetup = new HashSet<>();

    @Nullable
    Tunnel get(TunnelId id) {
        return byId.get(id);
    }

    void add(Tunnel tunnel) {
        byId.put(tunnel.id, tunnel);
    }

    void remove(Tunnel tunnel) {
        byId.remove(tunnel.id);
        inFirstSetup.remove(tunnel);
    }

    Collection<Tunnel> all() {
        return byId.values();
    }

    List<Tunnel> up() {
        return all().stream().filter(tunnel -> tunnel.working.isUp()).toList();
    }

    /** What one action does may put another tunnel out of the question, so the filter is applied again. */
    void each(Predicate<Tunnel> filter, Consumer<Tunnel> action) {
        if (byId.isEmpty()) {
            return;
        }
        for (Tunnel tunnel : all().stream().filter(filter).toList()) {
            if (filter.test(tunnel)) {
                action.accept(tunnel);
            }
        }
    }
}
