package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.LsaBody.PceLsa;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.agent.internal.protocol.pcep.PathService;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRep;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcReq;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRpt;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.StateList;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gets a head end its paths: from the PCE, which it finds in the database (RFC 5088) and keeps informed (RFC 8231), or
 * else from its own database. Each request or report replaces all that was counted for the same tunnel.
 */
final class PceClient {
    private static final int UNKNOWN = -1;

    private final Environment environment;
    private final Router router;
    private final Computation computation;
    private final Tunnels tunnels;
    private final Consumer<PcRep> onReply;
    private int pce = UNKNOWN;
    private int epoch;
    /** The PCE has missed some reports, or has forgotten them. */
    private boolean stale;
    /** Made when it is first needed, since it takes as much memory as the PCE's. */
    private @Nullable PathService own;

    /**
     * @param onReply takes the answers that come from this node's own database
     * @param onRestart runs when the PCE has forgotten what it was told
     */
    PceClient(
            Environment environment,
            Router router,
            Computation computation,
            Tunnels tunnels,
            Consumer<PcRep> onReply,
            Runnable onRestart) {
        this.environment = environment;
        this.router = router;
        this.computation = computation;
        this.tunnels = tunnels;
        this.onReply = onReply;
        stale = environment.epoch() > 1;
        router.database().addListener((key, before, after) -> {
            if (after instanceof PceLsa lsa && lsa.epoch() > epoch) {
                stale |= pce != UNKNOWN;
                pce = key.origin();
                epoch = lsa.epoch();
                onRestart.run();
            }
        });
    }

    /** Whether requests go to the PCE now. */
    boolean isInUse() {
        return !computation.distributed() && pce != UNKNOWN && router.delivery().reaches(pce);
    }

    /** RFC 8231 s5.6. Returns whether the PCE was behind, and has now been told of everything that is up. */
    boolean catchUp() {
        if (!stale || !isInUse()) {
            return false;
        }
        stale = false;
        List<Tunnel> up = tunnels.up();
        up.forEach(tunnel -> router.delivery().send(pce, upReport(tunnel)));
        router.delivery()
                .send(
                        pce,
                        new StateList(
                                up.stream().map(tunnel -> tunnel.working.key).toList()));
        return true;
    }

    void request(Tunnel tunnel, PcReq request) {
        tunnel.countedByPce = true;
        if (isInUse()) {
            router.delivery().send(pce, request);
        } else {
            stale = true;
            PcRep reply = own().answer(request);
            environment.scheduler().after(0, () -> onReply.accept(reply));
        }
    }

    private PathService own() {
        if (own == null) {
            var service = new PathService(environment, router, computation.engine(), "@" + environment.node());
            tunnels.up().forEach(tunnel -> service.take(upReport(tunnel)));
            own = service;
        }
        return own;
    }

    /** The PCE counts at least this much already, so the report is in no hurry. */
    void reportUp(Tunnel tunnel) {
        tunnel.countedByPce = true;
        PcRpt report = upReport(tunnel);
        if (tellsPce(report)) {
            router.delivery().sendUnhurried(pce, report);
        }
    }

    /** Both may count it: one that was up on the PCE's route is refused by the head end itself, or the other way around. */
    void reportGone(Tunnel tunnel) {
        PcRpt report = report(tunnel, Route.NONE, Route.NONE);
        if ((tunnel.countedByPce || own != null) && tellsPce(report)) {
            router.delivery().send(pce, report);
        }
        tunnel.countedByPce = false;
    }

    /** Reports do not queue up for a PCE that is out of reach. */
    private boolean tellsPce(PcRpt report) {
        if (own != null) {
            own.take(report);
        }
        boolean inUse = isInUse();
        stale |= !inUse;
        return inUse;
    }

    private static PcRpt upReport(Tunnel tunnel) {
        return report(tunnel, tunnel.working.route, tunnel.secondary.isUp() ? tunnel.secondary.route : Route.NONE);
    }

    private static PcRpt report(Tunnel tunnel, Route route, Route backup) {
        return new PcRpt(tunnel.working.key, tunnel.order.rate(), tunnel.order.protection(), route, backup);
    }
}
