package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.protocol.ospfte.LinkStateDatabase;
import dev.fiberlab.agent.internal.protocol.ospfte.LsaKey;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.RouteProto.Disjointness;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Works out what could take a working path down, from this node's own database. */
final class WorkingPathRisks {
    private final LinkStateDatabase database;

    WorkingPathRisks(LinkStateDatabase database) {
        this.database = database;
    }

    /** Of the path that a shared backup protects. */
    Set<String> of(Purpose purpose) {
        Disjointness disjointness = purpose.getSurvival().getDisjointness();
        List<RouteHop> hops = purpose.getProtectsList();
        Set<String> risks = new LinkedHashSet<>();
        for (RouteHop hop : hops) {
            risks.add("link " + hop.getLink());
            LsaBody link = database.body(LsaKey.link(hop.getFrom(), hop.getLink()));
            if (disjointness != Disjointness.LINK && link != null) {
                link.getLink().getSrlgsList().forEach(srlg -> risks.add("srlg " + srlg));
            }
            // The loss of the target activates the backup too, though in vain.
            if (disjointness == Disjointness.NODE && hop.getTo() != hops.get(0).getFrom()) {
                risks.add("node " + hop.getTo());
            }
        }
        return risks;
    }
}
