package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathPath;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node's part of one instance of a lightpath. */
final class LightpathState extends PathState {
    /** The whole route. At the head end of a reserved lightpath it has the labels that were really taken. */
    List<Hop> route;

    private final int hopsBefore;

    /** The labels that the previous node offered and that were free here. Empty at the head end. */
    BitSet offered = new BitSet();

    int inLabel;
    int outLabel;
    /** At either end. */
    @Nullable
    FaLsp faLsp;
    /** The outgoing link has lost its light, and the head end is to tear the lightpath down. */
    boolean broken;

    List<String> srlgs = List.of();
    long switchingNanos;

    LightpathState(LspKey key, List<Hop> route, int hopsBefore, LspAttributes attributes) {
        super(
                key,
                hopsBefore == 0
                        ? null
                        : new Neighbor(
                                route.get(hopsBefore - 1).from(),
                                route.get(hopsBefore - 1).link()),
                hopsBefore == route.size()
                        ? null
                        : new Neighbor(
                                route.get(hopsBefore).to(),
                                route.get(hopsBefore).link()),
                attributes);
        this.route = route;
        this.hopsBefore = hopsBefore;
    }

    /** At the node that the Path has come to. */
    LightpathState(LightpathPath path) {
        this(path.lsp(), path.route(), path.position() + 1, path.attributes());
    }

    LightpathState(PathNote note) {
        this(note.lsp(), note.hops(), note.position(), note.attributes());
    }

    @Override
    PathNote note(List<String> riskNames) {
        PathNote.FaLspNote end = faLsp == null ? null : faLsp.note();
        return new PathNote(
                key,
                attributes,
                riskNames,
                hopsBefore,
                route,
                srlgs,
                Route.NONE,
                previous == null ? null : end,
                previous == null ? end : null);
    }

    /** The hop on which it leaves this node. Not at the tail end. */
    Hop nextHop() {
        return route.get(hopsBefore);
    }

    /** The Path for the next node, once an outgoing label is cross-connected. */
    LightpathPath path(BitSet labelSet, @Nullable LspKey identity, boolean joins) {
        return new LightpathPath(key, route, hopsBefore, labelSet, outLabel, attributes, identity, joins);
    }

    /**
     * RFC 6383 s3: a transmitter that already has traffic must not send it down a new route before the Resv. A node further
     * on may still have the wavelength cross-connected to somewhere else.
     */
    boolean holdsLightBack() {
        return previous == null && !dormant && faLsp != null && faLsp.protection != null;
    }

    @Override
    Mode mode() {
        return holdsLightBack() ? Mode.IDLE : super.mode();
    }

    boolean arrivesOn(int link) {
        return previous != null && previous.link() == link;
    }

    boolean leavesOn(int link) {
        return next != null && next.link() == link;
    }
}
