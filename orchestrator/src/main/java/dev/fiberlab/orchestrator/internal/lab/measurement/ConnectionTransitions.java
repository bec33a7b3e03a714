package dev.fiberlab.orchestrator.internal.lab.measurement;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes the status and the route of connections, and opens and closes their outages. A head end hears of a cut late,
 * or never, so its word is not taken: a connection is down from the moment that a fiber of its route is cut until its
 * tail end takes the traffic from a route that has light.
 */
final class ConnectionTransitions {
    final List<Outage> outages = new ArrayList<>();
    final BusyTime settingUp = new BusyTime();
    ObjLongConsumer<ConnectionHistory> watcher = (connection, atNanos) -> {};

    /** Those that are up or down. */
    private final Set<ConnectionHistory> established = new LinkedHashSet<>();

    private final Cuts cuts;
    private final LightpathTracker lightpaths;
    private final Consumer<Outage> onRestored;

    ConnectionTransitions(Cuts cuts, Consumer<Outage> onRestored) {
        this.cuts = cuts;
        this.onRestored = onRestored;
        lightpaths = new LightpathTracker(cuts);
    }

    Stream<ConnectionHistory> connectionsUp() {
        return established.stream().filter(connection -> connection.status == ConnectionStatus.UP);
    }

    void accept(ConnectionHistory connection, Event event) {
        long atNanos = event.atNanos();
        switch (event.kind()) {
            case REQUESTED -> {
                connection.requestedAtNanos = atNanos;
                watcher.accept(connection, atNanos);
                if (!connection.order().isLeg()) {
                    settingUp.begin(atNanos);
                }
            }
            case CRANKBACK -> connection.crankbacks++;
            case UP -> up(connection, event);
            case BLOCKED -> {
                connection.refusal = event.refusal();
                setStatus(connection, ConnectionStatus.BLOCKED, atNanos);
            }
            case HIT -> hit(connection, event);
            case PAUSED -> requireNonNull(connection.outage).refused(requireNonNull(event.refusal()));
            case DOWN -> {
                connection.refusal = event.refusal();
                requireNonNull(connection.outage).givenUp(atNanos, requireNonNull(event.refusal()));
            }
            case RELEASING -> {
                if (connection.status == ConnectionStatus.DOWN) {
                    requireNonNull(connection.outage).released();
                }
                setStatus(connection, ConnectionStatus.RELEASED, atNanos);
            }
            case RELEASED -> connection.teardownNanos = event.duration().isPresent() ? event.durationNanos() : null;
            case PROTECTED, UNPROTECTED, HOMEWARD, SELECTED, REVERTED -> {
                if (connection.status == ConnectionStatus.UP && connection.instances.losesTraffic(event)) {
                    openOutage(connection, null, atNanos);
                }
                connection.instances.dropSelectionOfDarkBackup(
                        event, since -> lightpaths.darkening(event.route()) != null);
                Route route = connection.instances.accept(event);
                if (route != null && established.contains(connection)) {
                    move(connection, route, atNanos, connection.instances.turn());
                }
            }
            default -> {}
        }
    }

    /** Takes an event that is about a lightpath, and not about one connection. */
    void acceptForLightpath(Event event) {
        if (lightpaths.losesTraffic(event)) {
            usersOf(event).stream()
                    .filter(user -> user.status == ConnectionStatus.UP)
                    .forEach(user -> openOutage(user, null, event.atNanos()));
        }
        Switchover moved = lightpaths.accept(event);
        if (moved != null) {
            lightpathMoved(event, moved);
        }
    }

    void cut(Cut cut) {
        lightpaths.cut(cut);
        connectionsUp()
                .filter(connection -> connection.route.segments().stream().anyMatch(cut::hits))
                .toList()
                .forEach(connection -> openOutage(connection, cut, cut.atNanos()));
    }

    private void up(ConnectionHistory connection, Event event) {
        connection.refusal = null;
        connection.upAtHeadEnd = true;
        connection.instances.use(event.instance(), event.route());
        if (event.rerouted()) {
            requireNonNull(connection.outage).signaled(event.times(), event.activated());
        } else {
            connection.setupNanos = event.durationNanos();
            setStatus(connection, ConnectionStatus.UP, event.atNanos());
        }
        move(connection, event.route(), event.atNanos(), null);
        noteRace(connection, event);
    }

    private List<ConnectionHistory> usersOf(Event event) {
        return established.stream()
                .filter(connection -> connection.upAtHeadEnd
                        && connection.route.segments().stream()
                                .anyMatch(segment -> segment.name().equals(event.lightpath())))
                .toList();
    }

    private void lightpathMoved(Event event, Switchover how) {
        for (ConnectionHistory connection : usersOf(event)) {
            move(connection, connection.route, event.atNanos(), how);
            noteRace(connection, event);
        }
    }

    private void noteRace(ConnectionHistory connection, Event up) {
        connection.racedACut = cuts.repairedSince(up.atNanos() - up.durationNanos(), connection.route);
    }

    /** The connection's traffic takes this route from now on. */
    private void move(ConnectionHistory connection, Route route, long atNanos, @Nullable Switchover how) {
        connection.route = lightpaths.current(route);
        Cut dark = lightpaths.darkening(route);
        if (dark != null && connection.status == ConnectionStatus.UP) {
            openOutage(connection, dark, atNanos);
        } else if (dark == null && connection.status == ConnectionStatus.DOWN) {
            Outage outage = requireNonNull(connection.outage);
            outage.restored(
                    atNanos,
                    connection.route,
                    cuts.lastRepairNanos,
                    cuts.repairedSince(outage.startNanos(), connection.route));
            if (how != null) {
                outage.recovered(how);
            }
            if (outage.outcome() == Outage.Outcome.RESTORED) {
                onRestored.accept(outage);
            }
            setStatus(connection, ConnectionStatus.UP, atNanos);
        }
        watcher.accept(connection, atNanos);
    }

    private void hit(ConnectionHistory connection, Event event) {
        connection.upAtHeadEnd = false;
        connection.instances.clear();
        if (connection.status == ConnectionStatus.UP) {
            // Either signaling state was lost, or a link was cut and repaired again while the Resv was on its way.
            Cut cut = cuts.behind(requireNonNull(event.error()));
            if (cut != null && connection.outage != null && cut.atNanos() <= connection.outage.endNanos()) {
                connection.outage.reopen();
                setStatus(connection, ConnectionStatus.DOWN, event.atNanos());
            } else {
                openOutage(connection, cut, event.atNanos());
            }
        }
        requireNonNull(connection.outage).notified(event.atNanos());
    }

    private void openOutage(ConnectionHistory connection, @Nullable Cut cut, long nowNanos) {
        var outage = new Outage(connection.order(), cut, cut == null ? nowNanos : cut.atNanos(), connection.route);
        outages.add(outage);
        if (cut != null) {
            cut.outages().add(outage);
        }
        connection.outage = outage;
        setStatus(connection, ConnectionStatus.DOWN, nowNanos);
    }

    private void setStatus(ConnectionHistory connection, ConnectionStatus status, long atNanos) {
        if (connection.status == ConnectionStatus.PENDING && !connection.order().isLeg()) {
            settingUp.end(atNanos);
        }
        connection.status = status;
        if (status == ConnectionStatus.UP || status == ConnectionStatus.DOWN) {
            established.add(connection);
        } else {
            established.remove(connection);
        }
        watcher.accept(connection, atNanos);
    }
}
