package dev.fiberlab.orchestrator.internal.measurement;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.scenario.Status;
import dev.fiberlab.proto.internal.ConnectionOrder;
import dev.fiberlab.proto.internal.ErrorSpec;
import dev.fiberlab.proto.internal.Event;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a lab's events, in the order of their times, to what became of each connection. A head end hears of a cut
 * late, so its word is not taken: a connection is down from the moment that a link on its route is cut.
 */
public final class Tracker {
    private final Map<String, ConnectionHistory> connections = new LinkedHashMap<>();
    private final Set<ConnectionHistory> up = new LinkedHashSet<>();
    private final List<Cut> cuts = new ArrayList<>();
    private final Map<Integer, Cut> lastCuts = new HashMap<>();
    private final List<Outage> outages = new ArrayList<>();
    private final Samples computations = new Samples();
    private long lastRepairNanos = Long.MIN_VALUE;
    private int pending;
    private int settingUp;
    private long settingUpSinceNanos;
    private long setupBusyNanos;

    /** Call before the order goes to the lab. */
    public void ordered(ConnectionOrder order) {
        connections.put(order.getId(), new ConnectionHistory(order));
        pending++;
    }

    public void accept(Event event) {
        long atNanos = event.getAtNanos();
        switch (event.getKind()) {
            case CUT -> cut(event);
            case REPAIR -> {
                lastCut(event).repairedAtNanos = atNanos;
                lastRepairNanos = atNanos;
            }
            case LOSS_OF_LIGHT ->
                cutsOf(event).forEach(cut -> cut.detectedAtNanos = Math.min(cut.detectedAtNanos, atNanos));
            case LOCALIZED ->
                cutsOf(event).forEach(cut -> cut.localizedAtNanos = Math.min(cut.localizedAtNanos, atNanos));
            case COMPUTED -> {
                computations.add(event.getDurationNanos());
                of(event).computed = true;
            }
            case REQUESTED -> {
                of(event).requestedAtNanos = atNanos;
                if (settingUp++ == 0) {
                    settingUpSinceNanos = atNanos;
                }
            }
            case CRANKBACK -> of(event).crankbacks++;
            case UP -> up(of(event), event);
            case BLOCKED -> {
                of(event).refusal = event.getRefusal();
                setStatus(of(event), Status.BLOCKED, atNanos);
            }
            case HIT -> hit(of(event), event);
            case PAUSED -> requireNonNull(of(event).outage).refused(event.getRefusal());
            case DOWN -> {
                of(event).refusal = event.getRefusal();
                requireNonNull(of(event).outage).givenUp(atNanos, event.getRefusal());
            }
            case RELEASING -> {
                if (of(event).status == Status.DOWN) {
                    requireNonNull(of(event).outage).released();
                }
                setStatus(of(event), Status.RELEASED, atNanos);
            }
            case RELEASED -> of(event).teardownNanos = event.hasDurationNanos() ? event.getDurationNanos() : null;
            default -> {}
        }
    }

    private void cut(Event event) {
        var cut = new Cut(event.getLink(), event.getAtNanos());
        cuts.add(cut);
        lastCuts.put(cut.link(), cut);
        up.stream()
                .filter(connection -> connection.crosses(cut.link()))
                .toList()
                .forEach(connection -> openOutage(connection, cut, event.getAtNanos()));
    }

    private void up(ConnectionHistory connection, Event event) {
        connection.route = event.getRouteList();
        connection.refusal = null;
        Cut underfoot = connection
                .links()
                .mapToObj(lastCuts::get)
                .filter(cut -> cut != null && cut.repairedAtNanos == null)
                .findFirst()
                .orElse(null);
        if (!event.getRerouted()) {
            connection.setupNanos = event.getDurationNanos();
            setStatus(connection, Status.UP, event.getAtNanos());
            if (underfoot != null) {
                openOutage(connection, underfoot, event.getAtNanos());
            }
            return;
        }
        Outage outage = requireNonNull(connection.outage);
        outage.signaled(event.getTimes());
        if (underfoot == null) {
            boolean overRepairedLink = connection
                    .links()
                    .mapToObj(lastCuts::get)
                    .anyMatch(cut -> cut != null && requireNonNull(cut.repairedAtNanos) >= outage.startNanos());
            outage.restored(event.getAtNanos(), connection.route, lastRepairNanos, overRepairedLink);
            setStatus(connection, Status.UP, event.getAtNanos());
        }
    }

    private void hit(ConnectionHistory connection, Event event) {
        if (connection.status == Status.UP) {
            // Either signaling state was lost, or a link was cut and repaired again while the Resv was on its way.
            Cut cut = event.getError().getCode() == ErrorSpec.Code.LINK_DOWN
                    ? lastCuts.get(event.getError().getLink())
                    : null;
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
        if (connection.status == Status.PENDING) {
            pending--;
            if (--settingUp == 0) {
                setupBusyNanos += atNanos - settingUpSinceNanos;
            }
        }
        connection.status = status;
        if (status == Status.UP) {
            up.add(connection);
        } else {
            up.remove(connection);
        }
    }

    private ConnectionHistory of(Event event) {
        return connection(event.getConnection());
    }

    private Cut lastCut(Event event) {
        return requireNonNull(lastCuts.get(event.getLink()));
    }

    /** More than one can wait for its alarm, if the link flaps within one instant. */
    private Stream<Cut> cutsOf(Event event) {
        return cuts.stream().filter(cut -> cut.link() == event.getLink());
    }

    public ConnectionHistory connection(String id) {
        return requireNonNull(connections.get(id), id);
    }

    public boolean knows(String id) {
        return connections.containsKey(id);
    }

    /** In the order of their requests. */
    public Collection<ConnectionHistory> connections() {
        return connections.values();
    }

    public List<Cut> cuts() {
        return cuts;
    }

    public List<Outage> outages() {
        return outages;
    }

    /** Requests that are neither up nor blocked yet. */
    public int pending() {
        return pending;
    }

    /** The time for which at least one first setup was under way. */
    public long setupBusyNanos() {
        return setupBusyNanos;
    }

    /** The PCE's own time for each request. */
    public Samples computations() {
        return computations;
    }

    /** The lowest numbered of the links that carry the most connections. */
    public int busiestLink(int linkCount) {
        int[] carried = new int[linkCount];
        up.forEach(connection -> connection.links().distinct().forEach(link -> carried[link]++));
        return IntStream.range(0, linkCount)
                .reduce((best, link) -> carried[link] > carried[best] ? link : best)
                .orElseThrow();
    }
}
