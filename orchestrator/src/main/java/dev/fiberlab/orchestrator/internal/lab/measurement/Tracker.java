package dev.fiberlab.orchestrator.internal.lab.measurement;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.GroupOrder;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;

/** Follows a lab's events, in the order of their times, to what became of each connection, group and cut. */
public final class Tracker {
    private final Map<String, ConnectionHistory> connections = new LinkedHashMap<>();
    private final Map<String, GroupHistory> groups = new LinkedHashMap<>();
    private final Cuts cuts = new Cuts();
    private final ControlFaultCounts control = new ControlFaultCounts();
    private final Samples computations = new Samples();
    private final ConnectionTransitions transitions;
    private int reversions;

    public Tracker(Consumer<Outage> onRestored) {
        transitions = new ConnectionTransitions(cuts, onRestored);
    }

    /** The watcher hears of a connection whenever its status or its route may have changed, and of the time. */
    public void watch(ObjLongConsumer<ConnectionHistory> watcher) {
        transitions.watcher = watcher;
    }

    /** Call before the order goes to the lab. */
    public void ordered(ConnectionOrder order) {
        var history = new ConnectionHistory(order);
        connections.put(order.id(), history);
        if (order.isLeg()) {
            GroupOrder group = order.group();
            groups.computeIfAbsent(group.id(), unused -> new GroupHistory(group))
                    .legs
                    .add(history);
        }
    }

    public void accept(Event event) {
        long atNanos = event.atNanos();
        switch (event.kind()) {
            case CUT -> transitions.cut(cuts.cut(event));
            case REPAIR -> cuts.repair(event);
            case LOSS_OF_LIGHT ->
                cuts.on(event.link()).forEach(cut -> cut.detectedAtNanos = Math.min(cut.detectedAtNanos, atNanos));
            case LOCALIZED ->
                cuts.on(event.link()).forEach(cut -> cut.localizedAtNanos = Math.min(cut.localizedAtNanos, atNanos));
            case COMPUTED -> computations.add(event.durationNanos());
            case REVERTED -> reversions++;
            default -> control.accept(event);
        }
        ConnectionHistory connection = connections.get(event.connection());
        if (connection != null) {
            transitions.accept(connection, event);
        } else if (!event.lightpath().isEmpty()) {
            transitions.acceptForLightpath(event);
        }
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
                        .filter(connection -> !connection.order().isLeg())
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
    public Optional<ConnectionStatus> status(String id) {
        return Optional.ofNullable(groups.get(id))
                .map(GroupHistory::status)
                .or(() -> Optional.ofNullable(connections.get(id)).map(ConnectionHistory::status));
    }

    public ControlFaultCounts control() {
        return control;
    }

    public List<Cut> cuts() {
        return cuts.all;
    }

    public List<Outage> outages() {
        return transitions.outages;
    }

    /** Of connections, and of lightpaths that recover by themselves. */
    public int reversions() {
        return reversions;
    }

    /** The time for which at least one first setup was under way. */
    long setupBusyNanos() {
        return transitions.settingUp.nanos();
    }

    /** The PCE's own time for each request. */
    public Samples computations() {
        return computations;
    }

    /** How many connections are up across each link. */
    public int[] connectionsByLink(int linkCount) {
        int[] carried = new int[linkCount];
        transitions
                .connectionsUp()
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
