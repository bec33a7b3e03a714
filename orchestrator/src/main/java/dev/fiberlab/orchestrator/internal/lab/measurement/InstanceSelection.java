package dev.fiberlab.orchestrator.internal.lab.measurement;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.management.AttemptTimes;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The instances of one path that its tail end could turn to. The two ends speak in either order, so both are kept. */
final class InstanceSelection {
    private final Map<Long, Route> routes = new HashMap<>();
    /** Cut or given up. A head end that was down during the cut announces one again when it restarts. */
    private final Set<Long> gone = new HashSet<>();

    private long inUse;
    private @Nullable Event selection;

    /** The head end has the path up on this instance. The tail end may have turned to its backup already, which is the younger. */
    void use(long instance, Route route) {
        routes.clear();
        if (selection != null && selection.instance() <= instance) {
            selection = null;
        }
        routes.put(instance, route);
        inUse = instance;
    }

    void clear() {
        routes.clear();
        selection = null;
    }

    void removeIf(Predicate<Route> dark) {
        routes.forEach((instance, route) -> {
            if (dark.test(route)) {
                gone.add(instance);
            }
        });
        routes.keySet().removeAll(gone);
    }

    /** Whether the head end gives up an instance and the tail end turns to it, in either order, each unaware of the other. */
    boolean losesTraffic(Event event) {
        return switch (event.kind()) {
            case UNPROTECTED, REVERTED -> event.instance() == inUse && routes.containsKey(inUse);
            case SELECTED -> gone.contains(event.instance()) && routes.containsKey(inUse);
            default -> false;
        };
    }

    /**
     * A backup that was ahead of its working path is selected until that arrives. If the backup has gone dark by then,
     * the tail end has forgotten it, and takes the working path without a word. So a selection is void if the
     * backup, once announced, turns out to have been dark since. Call before {@link #accept}.
     */
    void dropSelectionOfDarkBackup(Event announcement, LongPredicate darkSince) {
        if (announcement.kind() == Event.Kind.PROTECTED
                && selection != null
                && selection.instance() == announcement.instance()
                && selection.instance() != inUse
                && darkSince.test(selection.atNanos())) {
            selection = null;
        }
    }

    /** Returns the route that the traffic has moved to by this event, if it has. */
    @Nullable
    Route accept(Event event) {
        switch (event.kind()) {
            case PROTECTED, HOMEWARD -> {
                if (!gone.contains(event.instance())) {
                    routes.put(event.instance(), event.route());
                }
            }
            case SELECTED -> {
                selection = event;
                inUse = gone.contains(event.instance()) ? event.instance() : inUse;
            }
            default -> {
                routes.remove(event.instance());
                gone.add(event.instance());
            }
        }
        Route route = selection == null || selection.instance() == inUse ? null : routes.get(selection.instance());
        if (route != null) {
            inUse = requireNonNull(selection).instance();
        }
        return route;
    }

    /** How the last move came about. */
    Switchover turn() {
        Event selected = requireNonNull(selection);
        return new Switchover(
                selected.atNanos() - selected.durationNanos(),
                AttemptTimes.NONE.withSwitching(selected.durationNanos()),
                true);
    }
}
