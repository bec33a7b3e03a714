package dev.fiberlab.agent.internal.protocol.pcep;

import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaBody.LightpathLsa;
import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LsaBody.NodeLsa;
import dev.fiberlab.agent.internal.model.LsaBody.PceLsa;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRep;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcReq;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRpt;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.pce.Exclusion;
import dev.fiberlab.path.internal.core.pce.PathComputer;
import dev.fiberlab.path.internal.core.pce.PathReply;
import dev.fiberlab.path.internal.core.pce.PathRequest;
import dev.fiberlab.path.internal.core.pce.TrafficDatabase;
import dev.fiberlab.path.internal.core.pce.TunnelId;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers requests for paths from one speaker's database and from reports: the PCE's, or a head end's own. */
public final class PathService {
    private final Environment environment;

    private final String nameSuffix;
    private final TrafficDatabase database = new TrafficDatabase();
    private final PathComputer computer;
    private final SilentNodes silentNodes;
    private final Map<TunnelId, Scheduler.Timer> holds = new HashMap<>();

    private long lightpathsNamed;

    /** The suffix keeps the names of its lightpaths apart from those of other services. */
    public PathService(Environment environment, Router router, Engine engine, String nameSuffix) {
        this.environment = environment;

        this.nameSuffix = nameSuffix + (environment.epoch() == 1 ? "" : "." + environment.epoch());
        computer = new PathComputer(
                database, engine, environment.random(), () -> "lp" + ++lightpathsNamed + this.nameSuffix);
        silentNodes = new SilentNodes(router);
        router.database().contents().stream()
                .filter(lsa -> isAboutFibers(lsa.body()))
                .sorted(Comparator.comparing(lsa -> lsa.key().kind()))
                .forEach(lsa -> learn(lsa.key(), lsa.body()));
        router.database().addListener((key, before, after) -> {
            if (isAboutFibers(after == null ? before : after)) {
                learn(key, after);
            }
        });
    }

    private static boolean isAboutFibers(@Nullable LsaBody body) {
        return body instanceof LinkLsa end ? end.link().fibers() > 0 : body != null && !(body instanceof PceLsa);
    }

    /** A null body withdraws the advertisement. */
    private void learn(LsaKey key, @Nullable LsaBody body) {
        switch (key.kind()) {
            case NODE -> database.advertiseNode(key.origin(), body instanceof NodeLsa lsa ? lsa.node() : null);
            case LINK ->
                database.advertiseLink(
                        key.origin(),
                        key.link(),
                        body instanceof LinkLsa lsa ? lsa.link().copy() : null);
            case LIGHTPATH -> {
                if (body instanceof LightpathLsa lsa) {
                    database.advertiseLightpath(
                            withoutBackup(lsa.route()), lsa.unreserved(), lsa.protection(), lsa.pinned());
                } else {
                    database.withdrawLightpath(key.lightpath());
                }
            }
        }
    }

    /** A lightpath's backup counts only as its own head end reports it. */
    private static RouteSegment withoutBackup(RouteSegment segment) {
        return new RouteSegment(segment.name(), segment.lightpath().withBackup(List.of()));
    }

    private static Route withoutBackups(Route route) {
        for (RouteSegment segment : route.segments()) {
            if (!segment.backup().isEmpty()) {
                return new Route(route.segments().stream()
                        .map(PathService::withoutBackup)
                        .toList());
            }
        }
        return route;
    }

    /** Without the handles of this service's ledger, which mean nothing to a head end. */
    private static Route explicit(Route found) {
        return new Route(found.segments().stream()
                .map(segment -> new RouteSegment(segment.name(), segment.lightpath()))
                .toList());
    }

    public PcRep answer(PcReq message) {
        PathRequest request = message.request();
        TunnelId subject = request.subject();
        endHold(subject);
        long startNanos = environment.nowNanos();
        Set<Integer> silent = silentNodes.find();
        List<Exclusion> exclusions = new ArrayList<>(request.exclusions());
        silent.forEach(node -> exclusions.add(new Exclusion.SilentNode(node)));
        PathReply answer = computer.compute(request.with(withoutBackups(request.working()), exclusions));
        Event.Builder computed = environment.event(Event.Kind.COMPUTED, subject);
        computed.durationNanos(computed.atNanos() - startNanos);
        PcRep reply;
        if (answer instanceof PathReply.Found found) {
            reply = new PcRep(message.lsp(), explicit(found.route()), explicit(found.backup()), null);
            holds.put(
                    subject,
                    environment.scheduler().after(environment.timers().setupTimeoutNanos(), () -> expire(subject)));
        } else {
            BlockCause cause = ((PathReply.Blocked) answer).cause();
            Refusal noPath = cause == BlockCause.NO_FIBER_ROUTE && !silent.isEmpty()
                    ? SilentNodes.IN_THE_WAY
                    : Refusal.of(cause);
            reply = new PcRep(message.lsp(), Route.NONE, Route.NONE, noPath);
        }
        environment.emit(computed.refusal(reply.noPath()));
        return reply;
    }

    public void take(PcRpt report) {
        TunnelId subject = report.lsp().tunnel();
        endHold(subject);
        if (report.lsp().layer() == Layer.BRANCH && !report.route().isEmpty()) {
            database.reportBranch(subject, withoutBackup(report.route().segment(0)));
        } else {
            database.report(
                    subject,
                    report.rate(),
                    report.protection(),
                    withoutBackups(report.route()),
                    withoutBackups(report.backup()));
        }
    }

    /** RFC 8231 s5.6: drops what a head end no longer has. */
    void keepOnly(int head, List<LspKey> lsps) {
        Set<TunnelId> kept = lsps.stream().map(LspKey::tunnel).collect(Collectors.toSet());
        database.counted().stream()
                .filter(subject -> subject.head() == head && !kept.contains(subject))
                .toList()
                .forEach(subject -> {
                    endHold(subject);
                    database.report(subject, 0, Protection.NONE, Route.NONE, Route.NONE);
                });
    }

    List<String> countedConnections() {
        return database.counted().stream()
                .filter(subject -> !subject.isLightpath())
                .map(TunnelId::id)
                .toList();
    }

    private void endHold(TunnelId subject) {
        Scheduler.Timer timer = holds.remove(subject);
        if (timer != null) {
            timer.cancel();
        }
    }

    private void expire(TunnelId subject) {
        holds.remove(subject);
        database.expire(subject);
        environment.emit(environment.event(Event.Kind.HOLD_EXPIRED, subject));
    }
}
