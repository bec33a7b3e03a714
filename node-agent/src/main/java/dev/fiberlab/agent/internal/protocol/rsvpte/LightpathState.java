package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.proto.internal.NotesProto.PathNote;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node's part of one instance of a lightpath. */
final class LightpathState extends PathState {
    /** The whole route. At the head end of a reserved lightpath it has the labels that were really taken. */
    List<RouteHop> route;

    private final int hopsBefore;

    /** The labels that the previous node offered and that were free here. Empty at the head end. */
    BitSet offered = new BitSet();

    int inLabel;
    int outLabel;
    /** At either end. */
    @Nullable
    FaLsp carrier;
    /** The outgoing link has lost its light, and the head end is to tear the lightpath down. */
    boolean broken;

    List<String> srlgs = List.of();
    long switchingNanos;

    LightpathState(LspKey key, List<RouteHop> route, int hopsBefore, Purpose purpose) {
        super(
                key,
                hopsBefore == 0
                        ? null
                        : new Neighbor(
                                route.get(hopsBefore - 1).getFrom(),
                                route.get(hopsBefore - 1).getLink()),
                hopsBefore == route.size()
                        ? null
                        : new Neighbor(
                                route.get(hopsBefore).getTo(),
                                route.get(hopsBefore).getLink()),
                purpose);
        this.route = route;
        this.hopsBefore = hopsBefore;
    }

    @Override
    PathNote.Builder note() {
        PathNote.Builder note =
                super.note().addAllHops(route).setPosition(hopsBefore).addAllSrlgs(srlgs);
        if (carrier == null) {
            return note;
        }
        return previous == null ? note.setLeaving(carrier.note()) : note.setArriving(carrier.note());
    }

    /**
     * RFC 6383 s3: a transmitter that already has traffic must not send it down a new route before the Resv. A node further
     * on may still have the wavelength cross-connected to somewhere else.
     */
    boolean holdsLightBack() {
        return previous == null && !dormant && carrier != null && carrier.survival != null;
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
