package dev.fiberlab.agent.internal.signaling;

import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.RouteHop;
import dev.fiberlab.proto.internal.Segment;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One node's part of a lightpath. */
final class LightpathState extends PathState {
    /** The whole route. At the head end of a reserved lightpath it has the labels that were really taken. */
    List<RouteHop> route;
    /** The labels that the previous node offered and that were free here. Empty at the head end. */
    BitSet offered = new BitSet();

    int inLabel;
    int outLabel;
    /** The transmitter at the head end, and the receiver at the tail end. */
    int transceiver;
    /** The outgoing link has lost its light, and the head end is to tear the lightpath down. */
    boolean broken;

    List<String> srlgs = List.of();
    long switchingNanos;
    /** At either end, the connections that are nested in the lightpath. */
    final Set<ConnectionState> users = new LinkedHashSet<>();

    LightpathState(LspKey key, List<RouteHop> route, int hopsBefore) {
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
                                route.get(hopsBefore).getLink()));
        this.route = route;
    }

    Segment segment() {
        return Segment.newBuilder()
                .setLightpath(key.getId())
                .setInstance(key.getInstance())
                .addAllHops(route)
                .build();
    }
}
