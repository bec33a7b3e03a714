package dev.fiberlab.agent.internal.model.switching;

import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an agent keeps beside an entry of its switch, once all of the path from there to the tail end is in place (RFC
 * 3473 s9.5.2).
 *
 * @param risks of a shared backup that has not been activated
 * @param position how many hops or segments come before this node
 * @param hops of a lightpath or a branch
 * @param srlgs of a lightpath
 * @param route of a connection
 * @param arriving the lightpath that ends here
 * @param leaving the lightpath that starts here
 */
public record PathNote(
        LspKey lsp,
        LspAttributes attributes,
        List<String> risks,
        int position,
        List<Hop> hops,
        List<String> srlgs,
        Route route,
        @Nullable FaLspNote arriving,
        @Nullable FaLspNote leaving) {
    /** Its protection is null unless the lightpath recovers by itself. */
    public record FaLspNote(LspKey key, @Nullable Protection protection) {}

    public PathNote {
        risks = List.copyOf(risks);
        hops = List.copyOf(hops);
        srlgs = List.copyOf(srlgs);
    }
}
