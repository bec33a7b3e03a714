package dev.fiberlab.agent.internal.pce;

import dev.fiberlab.agent.internal.environment.Environment;
import dev.fiberlab.agent.internal.environment.Scheduler;
import dev.fiberlab.agent.internal.flooding.LsaKey;
import dev.fiberlab.agent.internal.hardware.Port;
import dev.fiberlab.agent.internal.routing.Router;
import dev.fiberlab.agent.internal.speaker.Speaker;
import dev.fiberlab.path.internal.engine.Engine;
import dev.fiberlab.path.internal.pce.Answer;
import dev.fiberlab.path.internal.pce.ConnectionId;
import dev.fiberlab.path.internal.pce.PathComputer;
import dev.fiberlab.path.internal.pce.TrafficDatabase;
import dev.fiberlab.proto.internal.Event;
import dev.fiberlab.proto.internal.LsaBody;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.Packet;
import dev.fiberlab.proto.internal.PathReply;
import dev.fiberlab.proto.internal.PathRequest;
import dev.fiberlab.proto.internal.PceAdvertisement;
import dev.fiberlab.proto.internal.Signal;
import dev.fiberlab.proto.internal.SpeakerSnapshot;
import dev.fiberlab.proto.internal.StateReport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The path computation element: a speaker with no fibers, which learns from flooding and from head ends' reports. */
public final class Pce implements Speaker {
    private final Environment environment;
    private final Port attachment;
    private final Router router;
    private final TrafficDatabase database = new TrafficDatabase();
    private final PathComputer computer;
    private final Map<ConnectionId, Scheduler.Timer> holds = new HashMap<>();
    private long lightpathsNamed;

    public Pce(Environment environment, int attachmentLink, Engine engine) {
        this.environment = environment;
        attachment = Port.controlOnly(attachmentLink);
        computer = new PathComputer(database, engine, environment.random(), this::nameLightpath);
        router = new Router(environment, List.of(attachment), this::adjacencyChanged, this::handle);
        router.database().addListener((key, before, after) -> learn(key, after));
    }

    private String nameLightpath() {
        return "lp" + ++lightpathsNamed + (environment.epoch() == 1 ? "" : "." + environment.epoch());
    }

    @Override
    public void start() {
        router.flooding()
                .originate(
                        LsaKey.node(environment.node()),
                        LsaBody.newBuilder()
                                .setPce(PceAdvertisement.newBuilder().setEpoch(environment.epoch()))
                                .build());
        router.start();
    }

    private void adjacencyChanged(int link) {
        router.flooding()
                .originate(
                        LsaKey.link(environment.node(), link),
                        LsaBody.newBuilder()
                                .setLink(router.describe(attachment))
                                .build());
    }

    private void learn(LsaKey key, @Nullable LsaBody body) {
        if (key.origin() == environment.node()) {
            return;
        }
        switch (key.kind()) {
            case NODE -> database.advertiseNode(key.origin(), body == null ? null : Messages.node(body.getNode()));
            case LINK -> {
                if (key.link() != attachment.link()) {
                    database.advertiseLink(
                            key.origin(), key.link(), body == null ? null : Messages.link(body.getLink()));
                }
            }
            case LIGHTPATH -> {
                if (body == null) {
                    database.withdrawLightpath(key.lightpath());
                } else {
                    database.advertiseLightpath(
                            Messages.lightpath(body.getLightpath().getRoute()),
                            body.getLightpath().getUnreserved());
                }
            }
            case UNRECOGNIZED -> {}
        }
    }

    private void handle(int sender, Signal signal) {
        if (signal.hasPathRequest()) {
            router.delivery().send(sender, Signal.newBuilder().setPathReply(answer(signal.getPathRequest())));
        } else if (signal.hasStateReport()) {
            take(signal.getStateReport());
        }
    }

    private PathReply.Builder answer(PathRequest request) {
        ConnectionId connection = endHold(request.getLsp());
        long startNanos = environment.nowNanos();
        Answer answer = computer.compute(
                connection, request.getTarget(), request.getRate(), Messages.exclusions(request.getExclusionsList()));
        Event.Builder computed = environment.event(Event.Kind.COMPUTED).setConnection(connection.id());
        computed.setDurationNanos(computed.getAtNanos() - startNanos);
        PathReply.Builder reply = PathReply.newBuilder().setLsp(request.getLsp());
        if (answer instanceof Answer.Found found) {
            found.route().forEach(lightpath -> reply.addRoute(Messages.segment(lightpath)));
            holds.put(
                    connection,
                    environment.scheduler().after(environment.timers().setupTimeoutNanos(), () -> expire(connection)));
        } else if (answer instanceof Answer.Blocked blocked) {
            reply.setNoPath(Messages.refusal(blocked.cause()));
            computed.setRefusal(reply.getNoPath());
        }
        environment.emit(computed);
        return reply;
    }

    private void take(StateReport report) {
        ConnectionId connection = endHold(report.getLsp());
        if (report.getRouteCount() == 0) {
            database.release(connection);
        } else {
            database.report(
                    connection,
                    report.getRate(),
                    report.getRouteList().stream().map(Messages::lightpath).toList());
        }
    }

    private ConnectionId endHold(LspKey lsp) {
        var connection = new ConnectionId(lsp.getHead(), lsp.getId());
        Scheduler.Timer timer = holds.remove(connection);
        if (timer != null) {
            timer.cancel();
        }
        return connection;
    }

    private void expire(ConnectionId connection) {
        holds.remove(connection);
        database.release(connection);
        environment.emit(environment.event(Event.Kind.HOLD_EXPIRED).setConnection(connection.id()));
    }

    @Override
    public void receive(int link, Packet packet) {
        router.receive(link, packet);
    }

    @Override
    public void transportReady(int link) {
        router.links().greet(link);
    }

    @Override
    public boolean isQuiet() {
        return router.isQuiet();
    }

    @Override
    public SpeakerSnapshot snapshot() {
        return router.snapshot().setNode(environment.node()).build();
    }
}
