package dev.fiberlab.agent.internal.protocol.pcep;

import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The nodes that fibers lead to and no control channel does. No path can be signaled through them. */
final class SilentNodes {
    static final Refusal IN_THE_WAY =
            new Refusal("no_control_route", "no route avoids the nodes whose agents are out of reach");

    private final Router router;
    private @Nullable Set<Integer> known;

    SilentNodes(Router router) {
        this.router = router;
        router.database().addListener((key, before, after) -> {
            if (key.kind() == LsaKey.Kind.LINK
                    && !(before instanceof LinkLsa old
                            && after instanceof LinkLsa now
                            && old.link().lit() == now.link().lit()
                            && old.controlUp() == now.controlUp())) {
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
                if (lsa.body() instanceof LinkLsa end
                        && end.link().fibers() > 0
                        && !router.routes().reaches(end.link().neighbor())) {
                    silent.add(end.link().neighbor());
                    anyLit |= end.link().lit()
                            && router.routes().reaches(lsa.key().origin());
                }
            }
            known = anyLit ? silent : Set.of();
        }
        return known;
    }
}
