package dev.fiberlab.agent.internal.headend;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.environment.Environment;
import dev.fiberlab.agent.internal.environment.Instances;
import dev.fiberlab.agent.internal.environment.Trigger;
import dev.fiberlab.agent.internal.flooding.LinkStateDatabase;
import dev.fiberlab.agent.internal.headend.Connection.Phase;
import dev.fiberlab.agent.internal.routing.Router;
import dev.fiberlab.agent.internal.signaling.Signaling;
import dev.fiberlab.proto.internal.ConnectionOrder;
import dev.fiberlab.proto.internal.ConnectionResv;
import dev.fiberlab.proto.internal.ConnectionStatus;
import dev.fiberlab.proto.internal.ErrorSpec;
import dev.fiberlab.proto.internal.Event;
import dev.fiberlab.proto.internal.Layer;
import dev.fiberlab.proto.internal.LsaHeader;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.PathReply;
import dev.fiberlab.proto.internal.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Brings up the connections that start at this node, and keeps them up. An <em>attempt</em> is one request to the PCE
 * and the signaling of its answer. A <em>round</em> is an attempt and its crankbacks (RFC 4920). A new connection gets
 * one round, and a connection that was hit gets rounds until it is restored or released.
 */
public final class HeadEnd implements Signaling.Listener {
    /** Time for a paced advertisement to cross the network. */
    private static final long FLOODING_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final long FIRST_BACKOFF_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int MAX_BACKOFF_DOUBLINGS = 5;

    private final Environment environment;
    private final LinkStateDatabase database;
    private final Signaling signaling;
    private final PceClient pce;
    private final Instances instances;
    private final Map<String, Connection> connections = new LinkedHashMap<>();
    private final Trigger retryWaiting;
    /** Counts the moments at which a failed round became worth repeating. */
    private long repairs;

    private boolean pceReachable = true;

    public HeadEnd(Environment environment, Router router, Function<Signaling.Listener, Signaling> signalingFor) {
        this.environment = environment;
        database = router.database();
        instances = new Instances(environment);
        retryWaiting = new Trigger(environment.scheduler(), 0, () -> each(Connection::isWaiting, this::retry));
        pce = new PceClient(router, new Trigger(environment.scheduler(), 0, this::resynchronize)::request);
        signaling = signalingFor.apply(this);
        router.routes().addListener(this::routesChanged);
        database.addListener((key, before, after) -> {
            boolean wasLit = before != null && before.getLink().getLit();
            if (key.kind() == LsaHeader.Kind.LINK && !wasLit && database.isLit(key.origin(), key.link())) {
                repaired();
            }
        });
    }

    public Signaling signaling() {
        return signaling;
    }

    public void connect(ConnectionOrder order) {
        var connection = new Connection(order);
        if (connections.putIfAbsent(order.getId(), connection) != null) {
            throw new IllegalArgumentException("the connection " + order.getId() + " exists already");
        }
        Event.Builder requested = event(Event.Kind.REQUESTED, connection);
        connection.begin(requested.getAtNanos(), null);
        connection.phaseAtNanos = requested.getAtNanos();
        environment.emit(requested);
        startRound(connection);
    }

    private void startRound(Connection connection, ErrorSpec... known) {
        connection.exclusions.clear();
        connection.exclusions.addAll(List.of(known));
        connection.crankbacks = 0;
        connection.repairsAtRoundStart = repairs;
        attempt(connection);
    }

    private void attempt(Connection connection) {
        if (!pce.isReachable()) {
            pceReachable = false;
            endRound(connection, Refusals.PCE_UNREACHABLE);
            return;
        }
        connection.lsp = instances.next(Layer.CONNECTION, connection.order.getId());
        enter(
                connection,
                Phase.COMPUTING,
                environment.timers().setupTimeoutNanos(),
                () -> endRound(connection, Refusals.PCE_SILENT));
        pce.request(connection);
    }

    public void receive(PathReply reply) {
        Connection connection = find(reply.getLsp());
        if (connection == null || connection.phase != Phase.COMPUTING) {
            return;
        }
        if (reply.getRouteCount() == 0) {
            connection.countedByPce = false;
            endRound(
                    connection,
                    connection.crankbacks == 0
                            ? reply.getNoPath()
                            : Refusals.afterCrankback(
                                    reply.getNoPath(), connection.exclusions.get(connection.exclusions.size() - 1)));
            return;
        }
        enter(connection, Phase.SIGNALING, environment.timers().setupTimeoutNanos(), () -> {
            signaling.abandon(connection.lsp);
            endRound(connection, Refusals.SETUP_TIMEOUT);
        });
        signaling.setUp(connection.lsp, connection.order.getRate(), reply.getRouteList());
    }

    @Override
    public void established(ConnectionResv resv) {
        Connection connection = requireNonNull(find(resv.getLsp()));
        Event.Builder up = event(Event.Kind.UP, connection);
        connection.up(resv, up.getAtNanos());
        environment.emit(up.setDurationNanos(up.getAtNanos() - connection.sinceNanos)
                .setRerouted(connection.hit != null)
                .addAllRoute(connection.route)
                .setTimes(connection.times));
        pce.reportUp(connection);
    }

    @Override
    public void failed(LspKey lsp, ErrorSpec error) {
        Connection connection = requireNonNull(find(lsp));
        if (connection.phase == Phase.UP) {
            recover(connection, error);
        } else if (connection.crankbacks == environment.timers().crankbacks()) {
            endRound(connection, Refusals.crankbackLimit(connection.crankbacks + 1, error));
        } else {
            environment.emit(event(Event.Kind.CRANKBACK, connection).setError(error));
            connection.crankbacks++;
            connection.exclusions.add(error);
            attempt(connection);
        }
    }

    private void recover(Connection connection, ErrorSpec error) {
        Event.Builder hit = event(Event.Kind.HIT, connection).setError(error);
        connection.begin(hit.getAtNanos(), error);
        environment.emit(hit);
        if (connection.awaitedCut() == null) {
            startRound(connection, error);
        } else {
            pce.reportGone(connection);
            goDown(connection, Refusals.UNPROTECTED);
        }
    }

    private void endRound(Connection connection, Refusal refusal) {
        pce.reportGone(connection);
        if (connection.hit == null) {
            forget(connection, event(Event.Kind.BLOCKED, connection).setRefusal(refusal));
        } else if (connection.failedRounds++ == 0 || connection.repairsAtRoundStart != repairs) {
            environment.emit(event(Event.Kind.PAUSED, connection).setRefusal(refusal));
            enter(
                    connection,
                    Phase.PAUSED,
                    environment.timers().pacingNanos() + FLOODING_NANOS,
                    () -> retry(connection));
        } else {
            goDown(connection, refusal);
        }
    }

    private void goDown(Connection connection, Refusal refusal) {
        if (!refusal.getCause().equals(connection.reportedCause)) {
            connection.reportedCause = refusal.getCause();
            environment.emit(event(Event.Kind.DOWN, connection).setRefusal(refusal));
        }
        int doublings = Math.max(0, Math.min(connection.failedRounds - 2, MAX_BACKOFF_DOUBLINGS));
        enter(connection, Phase.DOWN, FIRST_BACKOFF_NANOS << doublings, () -> retry(connection));
    }

    private void retry(Connection connection) {
        ErrorSpec cut = connection.awaitedCut();
        if (cut == null || database.isLit(cut.getNode(), cut.getLink())) {
            startRound(connection);
        } else {
            goDown(connection, Refusals.UNPROTECTED);
        }
    }

    private void repaired() {
        repairs++;
        each(Connection::isWaiting, connection -> connection.failedRounds = 0);
        retryWaiting.request();
    }

    private void routesChanged() {
        // Finding the PCE takes a shortest path search, which a node whose connections are all up can do without.
        if (connections.values().stream().allMatch(connection -> connection.phase == Phase.UP)) {
            return;
        }
        boolean wasReachable = pceReachable;
        pceReachable = pce.isReachable();
        if (!pceReachable) {
            each(
                    connection -> connection.phase == Phase.COMPUTING,
                    connection -> endRound(connection, Refusals.PCE_UNREACHABLE));
        } else if (!wasReachable) {
            repaired();
        }
    }

    /** RFC 8231 s5.6. */
    private void resynchronize() {
        each(connection -> connection.phase == Phase.UP, pce::reportUp);
        each(connection -> connection.phase == Phase.COMPUTING, this::attempt);
    }

    public void disconnect(String id) {
        Connection connection = connections.get(id);
        if (connection == null || connection.phase == Phase.RELEASING) {
            return;
        }
        environment.emit(event(Event.Kind.RELEASING, connection));
        pce.reportGone(connection);
        Runnable unconfirmed = () -> forget(connection, event(Event.Kind.RELEASED, connection));
        if (connection.phase == Phase.UP) {
            enter(connection, Phase.RELEASING, environment.timers().setupTimeoutNanos(), unconfirmed);
            signaling.release(connection.lsp, connection.route);
        } else {
            signaling.abandon(connection.lsp);
            unconfirmed.run();
        }
    }

    @Override
    public void released(LspKey lsp) {
        Connection connection = find(lsp);
        if (connection != null && connection.phase == Phase.RELEASING) {
            Event.Builder released = event(Event.Kind.RELEASED, connection);
            forget(connection, released.setDurationNanos(released.getAtNanos() - connection.phaseAtNanos));
        }
    }

    public boolean isQuiet() {
        return connections.values().stream()
                .allMatch(connection -> connection.phase == Phase.UP || connection.phase == Phase.DOWN);
    }

    public List<ConnectionStatus> statuses() {
        return connections.values().stream()
                .map(connection -> ConnectionStatus.newBuilder()
                        .setOrder(connection.order)
                        .setUp(connection.phase == Phase.UP)
                        .setLsp(connection.lsp)
                        .build())
                .toList();
    }

    private void enter(Connection connection, Phase phase, long timeoutNanos, Runnable onTimeout) {
        connection.enter(phase, environment.nowNanos());
        connection.timer = environment.scheduler().after(timeoutNanos, onTimeout);
    }

    private void forget(Connection connection, Event.Builder event) {
        connection.timer.cancel();
        connections.remove(connection.order.getId());
        environment.emit(event);
    }

    /** The connection whose present attempt this is. */
    private @Nullable Connection find(LspKey lsp) {
        Connection connection = connections.get(lsp.getId());
        return connection != null && connection.lsp.equals(lsp) ? connection : null;
    }

    private void each(Predicate<Connection> filter, Consumer<Connection> action) {
        connections.values().stream().filter(filter).toList().forEach(action);
    }

    private Event.Builder event(Event.Kind kind, Connection connection) {
        return environment.event(kind).setConnection(connection.order.getId());
    }
}
