package dev.fiberlab.agent.internal.protocol.pcep;

import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.agent.internal.protocol.ospfte.LsaKey;
import dev.fiberlab.path.internal.core.pce.PathComputer;
import dev.fiberlab.path.internal.core.pce.PathReply;
import dev.fiberlab.path.internal.core.pce.TrafficDatabase;
import dev.fiberlab.path.internal.core.pce.TunnelId;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.PcepProto;
import dev.fiberlab.proto.internal.PcepProto.PathRequest;
import dev.fiberlab.proto.internal.PcepProto.StateReport;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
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
                .filter(lsa -> isAboutFibers(lsa.getBody()))
                .sorted(Comparator.comparing(lsa -> lsa.getHeader().getKind()))
                .forEach(lsa -> learn(LsaKey.of(lsa.getHeader()), lsa.getBody()));
        router.database().addListener((key, before, after) -> {
            if (isAboutFibers(after == null ? before : after)) {
                learn(key, after);
            }
        });
    }

    private static boolean isAboutFibers(@Nullable LsaBody body) {
        return body != null
                && !body.hasPce()
                && (!body.hasLink() || body.getLink().getFibers() > 0);
    }

    private void learn(LsaKey key, @Nullable LsaBody body) {

        switch (key.kind()) {
            case NODE -> database.advertiseNode(key.origin(), body == null ? null : PcepTerms.node(body.getNode()));
            case LINK ->
                database.advertiseLink(key.origin(), key.link(), body == null ? null : PcepTerms.link(body.getLink()));
            case LIGHTPATH -> {
                if (body == null) {
                    database.withdrawLightpath(key.lightpath());
                } else {
                    database.advertiseLightpath(
                            PcepTerms.lightpath(body.getLightpath().getRoute()),
                            body.getLightpath().getUnreserved(),
                            PcepTerms.recovery(body.getLightpath()),
                            body.getLightpath().getPinned());
                }
            }
            case UNRECOGNIZED -> {}
        }
    }

    public PcepProto.PathReply answer(PathRequest request) {
        TunnelId subject = endHold(request.getLsp());
        long startNanos = environment.nowNanos();
        Set<Integer> silent = silentNodes.find();
        PathReply answer = computer.compute(PcepTerms.query(request, silent));
        Event.Builder computed = event(Event.Kind.COMPUTED, subject);
        computed.setDurationNanos(computed.getAtNanos() - startNanos);
        PcepProto.PathReply.Builder reply = PcepProto.PathReply.newBuilder().setLsp(request.getLsp());
        if (answer instanceof PathReply.Found found) {
            found.route().segments().forEach(lightpath -> reply.addRoute(PcepTerms.segment(lightpath)));
            found.backup().segments().forEach(lightpath -> reply.addBackup(PcepTerms.segment(lightpath)));

            holds.put(
                    subject,
                    environment.scheduler().after(environment.timers().setupTimeoutNanos(), () -> expire(subject)));
        } else if (answer instanceof PathReply.Blocked blocked) {
            reply.setNoPath(
                    blocked.cause() == BlockCause.NO_FIBER_ROUTE && !silent.isEmpty()
                            ? SilentNodes.IN_THE_WAY
                            : PcepTerms.refusal(blocked.cause()));
            computed.setRefusal(reply.getNoPath());
        }
        environment.emit(computed);
        return reply.build();
    }

    public void take(StateReport report) {
        TunnelId subject = endHold(report.getLsp());
        if (report.getLsp().getLayer() == Layer.BRANCH && report.getRouteCount() > 0) {
            database.reportBranch(subject, PcepTerms.lightpath(report.getRoute(0)));
            return;
        }
        database.report(
                subject,
                report.getRate(),
                PcepTerms.protection(report.getSurvival(), report.getLsp().getLayer()),
                PcepTerms.chain(report.getRouteList()),
                PcepTerms.chain(report.getBackupList()));
    }

    /** RFC 8231 s5.6: drops what a head end no longer has. */
    void keepOnly(int head, List<LspKey> lsps) {
        Set<TunnelId> kept = lsps.stream().map(PcepTerms::subject).collect(Collectors.toSet());
        database.counted().stream()
                .filter(subject -> subject.head() == head && !kept.contains(subject))
                .toList()
                .forEach(subject -> take(StateReport.newBuilder()
                        .setLsp(LspKey.newBuilder()
                                .setLayer(subject.isLightpath() ? Layer.LIGHTPATH : Layer.CONNECTION)
                                .setHead(head)
                                .setId(subject.id()))
                        .build()));
    }

    List<String> countedConnections() {
        return database.counted().stream()
                .filter(subject -> !subject.isLightpath())
                .map(TunnelId::id)
                .toList();
    }

    private TunnelId endHold(LspKey lsp) {
        TunnelId subject = PcepTerms.subject(lsp);
        Scheduler.Timer timer = holds.remove(subject);
        if (timer != null) {
            timer.cancel();
        }
        return subject;
    }

    private void expire(TunnelId subject) {
        holds.remove(subject);
        database.expire(subject);
        environment.emit(event(Event.Kind.HOLD_EXPIRED, subject));
    }

    private Event.Builder event(Event.Kind kind, TunnelId subject) {
        Event.Builder event = environment.event(kind);
        return subject.isLightpath() ? event.setLightpath(subject.id()) : event.setConnection(subject.id());
    }
}
