package dev.fiberlab.agent.internal.model.management;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a head end was asked to keep up, and how far it had got. It outlives the agent in the switch.
 *
 * @param faLsp null unless it is a lightpath that recovers by itself
 * @param working null unless it is up
 * @param secondary null unless a backup or the original route is in place
 * @param home the hops that it had before it was first hit, or none while it is there
 * @param hit null until it has been up and hit
 */
public record TunnelNote(
        ConnectionOrder order,
        @Nullable LspKey faLsp,
        @Nullable Instance working,
        @Nullable Instance secondary,
        List<Hop> home,
        @Nullable ErrorSpec hit) {
    public record Instance(LspKey lsp, Role role, Route route) {}

    public TunnelNote {
        home = List.copyOf(home);
    }
}
