package dev.fiberlab.orchestrator.internal.lab.replay;

import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every change of a connection's status or route, in the order of time. */
final class Timeline {
    record Change(
            long atNanos,
            ConnectionHistory connection,
            ConnectionStatus status,
            Route route,
            @Nullable Change previous) {}

    private final List<Change> changes = new ArrayList<>();
    private final Map<ConnectionHistory, Change> latest = new LinkedHashMap<>();

    void note(ConnectionHistory connection, long atNanos) {
        Change previous = latest.get(connection);
        boolean same =
                previous != null && previous.status == connection.status() && previous.route.equals(connection.route());
        boolean awaitsRoute =
                connection.status() == ConnectionStatus.UP && connection.route().isEmpty();
        if (!same && !awaitsRoute) {
            var change = new Change(atNanos, connection, connection.status(), connection.route(), previous);
            changes.add(change);
            latest.put(connection, change);
        }
    }

    int size() {
        return changes.size();
    }

    List<Change> from(int index) {
        return changes.subList(index, changes.size());
    }

    /** What stands in for the changes before the index: the last of each connection that had not ended by then. */
    List<Change> stateAt(int index) {
        Map<ConnectionHistory, Change> latestOfEach = new LinkedHashMap<>();
        for (Change change : changes.subList(0, index)) {
            latestOfEach.remove(change.connection);
            if (change.status != ConnectionStatus.RELEASED && change.status != ConnectionStatus.BLOCKED) {
                latestOfEach.put(change.connection, change);
            }
        }
        return List.copyOf(latestOfEach.values());
    }

    /** The oldest first. */
    List<Change> of(ConnectionHistory connection) {
        Deque<Change> its = new ArrayDeque<>();
        for (Change change = latest.get(connection); change != null; change = change.previous) {
            its.addFirst(change);
        }
        return List.copyOf(its);
    }
}
