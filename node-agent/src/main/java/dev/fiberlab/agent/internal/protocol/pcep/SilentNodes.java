package dev.fiberlab.agent.internal.protocol.pcep;

import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.proto.internal.FloodingProto.LinkAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.Lsa;
import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;
import dev.fiberlab.proto.internal.PcepProto.Refusal;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The nodes that fibers lead to and no control channel does. No path can be signaled through them. */
final class SilentNodes {
    static final Refusal IN_THE_WAY = Refusal.newBuilder()
            .setCause("no_control_route")
            .setReason("no route avoids the nodes whose agents are out of reach")
            .build();

    private final Router router;
    private @Nullable Set<Integer> known;

    SilentNodes(Router router) {
        this.router = router;
        router.database().addListener((key, before, after) -> {
            if (key.kind() == LsaHeader.Kind.LINK
                    && (before == null
                            || after == null
                            || before.getLink().getLit() != after.getLink().getLit()
                            || before.getLink().getControlUp()
                                    != after.getLink().getControlUp())) {
                known = null;
            }
        });
    }

    /** Empty if those that are out of reach are cut off from the light too. */
    Set<Integer> find() {
        if (known == null) {
            Set<Integer> silent = new TreeSet<>();
            boolean anyLit = false;
            for (Lsa lsa : router.database().contents()) {
                LinkAdvertisement link = lsa.getBody().getLink();
                if (link.getFibers() > 0 && !router.routes().reaches(link.getNeighbor())) {
                    silent.add(link.getNeighbor());
                    anyLit |= link.getLit()
                            && router.routes().reaches(lsa.getHeader().getOrigin());
                }
            }
            known = anyLit ? silent : Set.of();
        }
        return known;
    }
}
