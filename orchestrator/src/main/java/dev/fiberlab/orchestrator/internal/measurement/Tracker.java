package dev.fiberlab.orchestrator.internal.measurement;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.scenario.Status;
import dev.fiberlab.proto.internal.ConnectionOrder;
import dev.fiberlab.proto.internal.Event;
import dev.fiberlab.proto.internal.GroupOrder;
import dev.fiberlab.proto.internal.Segment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a lab's events, in the order of their times, to what became of each connection. A head end hears of a cut
 * late, or never, so its word is not taken: a connection is down from the moment that a fiber of its route is cut until
 * its tail end takes the traffic from a route that has light.
 */
public final class Tracker {
    private final Map<String, ConnectionHistory> connections = new LinkedHashMap<>();
    private final Map<String, GroupHistory> groups = new LinkedHashMap<>();
    /** Those that are up or down. */
    private final Set<ConnectionHistory> established = new LinkedHashSet<>();

    private final Cuts cuts = new Cuts();
    private final LitPaths lightpaths = new LitPaths(cuts);
    private final List<Outage> outages = new ArrayList<>();
    private final ControlTrouble control = new ControlTrouble();
    private final Samples computations = new Samples();
    private final Consumer<Outage> onRestored;
    private ObjLongConsumer<ConnectionHistory> watcher = (connection, atNanos) -> {};
    private int reversions;

    private int settingUp;
    private long settingUpSinceNanos;
    private long setupBusyNanos;

    public Tracker(Consumer<Outage> onRestored) {
        this.onRestored = onRestored;
    }

    /** The watcher hears of a connection whenever its status or its route may have changed, and of the time. */
    public void watch(ObjLongConsumer<ConnectionHistory> newWatcher) {
        watcher = newWatcher;
    }

    /** Call before the order goes to the lab. */
    public void ordered(ConnectionOrder order) {
        var history = new ConnectionHistory(order);
        connections.put(order.getId(), history);
        if (order.hasLeg()) {
            GroupOrder group = order.getLeg().getGroup();
            groups.computeIfAbsent(group.getId(), unused -> new GroupHistory(group))
                    .legs
                    .add(history);
        }
    }

    public void accept(Event event) {
        long atNanos = event.getAtNanos();
        switch (event.getKind()) {
            case CUT -> cut(cuts.cut(event));
            case REPAIR -> cuts.repair(event);
            case LOSS_OF_LIGHT ->
                cuts.on(event.getLink()).forEach(cut -> cut.detectedAtNanos = Math.min(cut.detectedAtNanos, atNanos));
            case LOCALIZED ->
                cuts.on(event.getLink()).forEach(cut -> cut.localizedAtNanos = Math.min(cut.localizedAtNanos, atNanos));
            case COMPUTED -> computations.add(event.getDurationNanos());
            case REVERTED -> reversions++;
            default -> control.accept(event);
        }
        ConnectionHistory connection = connections.get(event.getConnection());
        if (connection != null) {
            accept(connection, event);
        } else if (!event.getLightpath().isEmpty()) {
            if (lightpaths.losesTraffic(event)) {
                usersOf(event).stream()
                        .filter(user -> user.status == Status.UP)
                        .forEach(user -> openOutage(user, null, atNanos));
            }
            Recovered moved = lightpaths.accept(event);
            if (moved != null) {
                lightpathMoved(event, moved);
            }
        }
    }

    private void accept(ConnectionHistory connection, Event event) {
        long atNanos = event.getAtNanos();
        switch (event.getKind()) {
            case REQUESTED -> {
                connection.requestedAtNanos = atNanos;
                watcher.accept(connection, atNanos);
                if (!connection.order().hasLeg() && settingUp++ == 0) {
                    settingUpSinceNanos = atNanos;
                }
            }
            case CRANKBACK -> connection.crankbacks++;
            case UP -> up(connection, event);
            case BLOCKED -> {
                connection.refusal = event.getRefusal();
                setStatus(connection, Status.BLOCKED, atNanos);
            }
            case HIT -> hit(connection, event);
            case PAUSED -> requireNonNull(connection.outage).refused(event.getRefusal());
            case DOWN -> {
                connection.refusal = event.getRefusal();
                requireNonNull(connection.outage).givenUp(atNanos, event.getRefusal());
            }
            case RELEASING -> {
                if (connection.status == Status.DOWN) {
                    requireNonNull(connection.outage).released();
                }
                setStatus(connection, Status.RELEASED, atNanos);
            }
            case RELEASED -> connection.teardownNanos = event.hasDurationNanos() ? event.getDurationNanos() : null;
            case PROTECTED, UNPROTECTED, HOMEWARD, SELECTED, REVERTED -> {
                if (connection.status == Status.UP && connection.instances.losesTraffic(event)) {
                    openOutage(connection, null, atNanos);
                }
                connection.instances.doubt(event, since -> lightpaths.darkening(event.getRouteList()) != null);
                List<Segment> route = connection.instances.accept(event);
                if (route != null && established.contains(connection)) {
                    move(connection, route, atNanos, connection.instances.turn());
                }
            }
            default -> {}
        }
    }

    private void cut(Cut cut) {
        lightpaths.cut(cut);
        established.stream()
                .filter(connection -> connection.status == Status.UP
                        && connection.route.stream().anyMatch(cut::hits))
                .toList()
                .forEach(connection -> openOutage(connection, cut, cut.atNanos()));
    }

    private void up(ConnectionHistory connection, Event event) {
        connection.refusal = null;
        connection.upAtHeadEnd = true;
        connection.instances.use(event.getInstance(), event.getRouteList());
        if (event.getRerouted()) {
            requireNonNull(connection.outage).signaled(event.getTimes(), event.getActivated());
        } else {
            connection.setupNanos = event.getDurationNanos();
            setStatus(connection, Status.UP, event.getAtNanos());
        }
        move(connection, event.getRouteList(), event.getAtNanos(), null);
        noteRace(connection, event);
    }

    private List<ConnectionHistory> usersOf(Event event) {
        return established.stream()
                .filter(connection -> connection.upAtHeadEnd
                        && connection.route.stream()
                                .anyMatch(segment -> segment.getLightpath().equals(event.getLightpath())))
                .toList();
    }

    private void lightpathMoved(Event event, Recovered how) {
        for (ConnectionHistory connection : usersOf(event)) {
            move(connection, connection.route, event.getAtNanos(), how);
            noteRace(connection, event);
        }
    }

    private void noteRace(ConnectionHistory connection, Event up) {
        connection.racedACut = cuts.repairedSince(up.getAtNanos() - up.getDurationNanos(), connection.route);
    }

    /** The connection's traffic takes this route from now on. */
    private void move(ConnectionHistory connection, List<Segment> route, long atNanos, @Nullable Recovered how) {
        connection.route = lightpaths.current(route);
        Cut dark = lightpaths.darkening(route);
        if (dark != null && connection.status == Status.UP) {
            openOutage(connection, dark, atNanos);
        } else if (dark == null && connection.status == Status.DOWN) {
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
            setStatus(connection, Status.UP, atNanos);
        }
        watcher.accept(connection, atNanos);
    }

    private void hit(ConnectionHistory connection, Event event) {
        connection.upAtHeadEnd = false;
        connection.instances.clear();
        if (connection.status == Status.UP) {
            // Either signaling state was lost, or a link was cut and repaired again while the Resv was on its way.
            Cut cut = cuts.behind(event.getError());
            if (cut != null && connection.outage != null && cut.atNanos() <= connection.outage.endNanos()) {
                connection.outage.reopen();
                setStatus(connection, Status.DOWN, event.getAtNanos());
            } else {
                openOutage(connection, cut, event.getAtNanos());
            }
        }
        requireNonNull(connection.outage).notified(event.getAtNanos());
    }

    private void openOutage(ConnectionHistory connection, @Nullable Cut cut, long nowNanos) {
        var outage = new Outage(connection.order(), cut, cut == null ? nowNanos : cut.atNanos(), connection.route);
        outages.add(outage);
        if (cut != null) {
            cut.outages().add(outage);
        }
        connection.outage = outage;
        setStatus(connection, Status.DOWN, nowNanos);
    }

    private void setStatus(ConnectionHistory connection, Status status, long atNanos) {
        if (connection.status == Status.PENDING && !connection.order().hasLeg() && --settingUp == 0) {
            setupBusyNanos += atNanos - settingUpSinceNanos;
        }
        connection.status = status;
        if (status == Status.UP || status == Status.DOWN) {
            established.add(connection);
        } else {
            established.remove(connection);
        }
        watcher.accept(connection, atNanos);
    }

    public ConnectionHistory connection(String id) {
        return requireNonNull(connections.get(id), id);
    }

    public boolean knows(String id) {
        return connections.containsKey(id);
    }

    /** In the order of their requests. */
    public Collection<ConnectionHistory> connectionsAndLegs() {
        return connections.values();
    }

    /** Without the legs of groups. */
    public Collection<ConnectionHistory> connections() {
        return groups.isEmpty()
                ? connections.values()
                : connections.values().stream()
                        .filter(connection -> !connection.order().hasLeg())
                        .toList();
    }

    public boolean isGroup(String id) {
        return groups.containsKey(id);
    }

    public GroupHistory group(String id) {
        return requireNonNull(groups.get(id), id);
    }

    public Collection<GroupHistory> groups() {
        return groups.values();
    }

    /** Of a connection or a group, unless it has not been requested. */
    public Optional<Status> status(String id) {
        return Optional.ofNullable(groups.get(id))
                .map(GroupHistory::status)
                .or(() -> Optional.ofNullable(connections.get(id)).map(ConnectionHistory::status));
    }

    public ControlTrouble control() {
        return control;
    }

    public List<Cut> cuts() {
        return cuts.all;
    }

    public List<Outage> outages() {
        return outages;
    }

    /** Of connections, and of lightpaths that recover by themselves. */
    public int reversions() {
        return reversions;
    }

    /** The time for which at least one first setup was under way. */
    public long setupBusyNanos() {
        return setupBusyNanos;
    }

    /** The PCE's own time for each request. */
    public Samples computations() {
        return computations;
    }

    /** How many connections are up across each link. */
    public int[] connectionsByLink(int linkCount) {
        int[] carried = new int[linkCount];
        established.stream()
                .filter(connection -> connection.status == Status.UP)
                .forEach(connection -> connection.links().distinct().forEach(link -> carried[link]++));
        return carried;
    }

    /** The lowest numbered of the links that carry the most connections. */
    public int busiestLink(int linkCount) {
        int[] carried = connectionsByLink(linkCount);
        return IntStream.range(0, linkCount)
                .reduce((best, link) -> carried[link] > carried[best] ? link : best)
                .orElseThrow();
    }
}
