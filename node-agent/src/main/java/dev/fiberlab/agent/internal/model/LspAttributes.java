package dev.fiberlab.agent.internal.model;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import java.util.List;

/**
 * What a Path says of its LSP, besides the route.
 *
 * @param protects for a shared backup, the hops of the working path (RFC 4872 s15), from which each node works out its risks
 * @param waitsForRoom it is a plan's routing for a cut, which may need the room that other victims are about to leave
 * @param tree of a branch, the P2MP ID of RFC 4875 s19.1; otherwise empty
 * @param streams what the head end sends over a leg of a group
 */
public record LspAttributes(
        Role role,
        Protection protection,
        List<Hop> protects,
        boolean waitsForRoom,
        String tree,
        List<StreamPart> streams) {
    /** Of a lightpath that does not recover by itself. */
    public static final LspAttributes PLAIN =
            new LspAttributes(Role.WORKING, Protection.of(Scheme.RESTORE), List.of(), false, "", List.of());

    public LspAttributes {
        protects = List.copyOf(protects);
        streams = List.copyOf(streams);
    }
}
