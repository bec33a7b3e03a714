package dev.fiberlab.orchestrator.internal.lab.measurement;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.proto.internal.ManagementProto.AttemptTimes;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The instances of one path that its tail end could turn to. The two ends speak in either order, so both are kept. */
final class Selection {
    private final Map<Long, List<Segment>> routes = new HashMap<>();
    /** Cut or given up. A head end that was down during the cut announces one again when it restarts. */
    private final Set<Long> gone = new HashSet<>();

    private long inUse;
    private @Nullable Event selection;

    /** The head end has the path up on this instance. The tail end may have turned to its backup already, which is the younger. */
    void use(long instance, List<Segment> route) {
        routes.clear();
        if (selection != null && selection.getInstance() <= instance) {
            selection = null;
        }
        routes.put(instance, route);
        inUse = instance;
    }

    void clear() {
        routes.clear();
        selection = null;
    }

    void removeIf(Predicate<List<Segment>> dark) {
        routes.forEach((instance, route) -> {
            if (dark.test(route)) {
                gone.add(instance);
            }
        });
        routes.keySet().removeAll(gone);
    }

    /** Whether the head end gives up an instance and the tail end turns to it, in either order, each unaware of the other. */
    boolean losesTraffic(Event event) {
        return switch (event.getKind()) {
            case UNPROTECTED, REVERTED -> event.getInstance() == inUse && routes.containsKey(inUse);
            case SELECTED -> gone.contains(event.getInstance()) && routes.containsKey(inUse);
            default -> false;
        };
    }

    /**
     * A backup that was ahead of its working path is selected until that arrives. If the backup has gone dark by then,
     * the tail end has forgotten it, and takes the working path without a word. So a selection is void if the
     * backup, once announced, turns out to have been dark since. Call before {@link #accept}.
     */
    void dropSelectionOfDarkBackup(Event announcement, LongPredicate darkSince) {
        if (announcement.getKind() == Event.Kind.PROTECTED
                && selection != null
                && selection.getInstance() == announcement.getInstance()
                && selection.getInstance() != inUse
                && darkSince.test(selection.getAtNanos())) {
            selection = null;
        }
    }

    /** Returns the route that the traffic has moved to by this event, if it has. */
    @Nullable
    List<Segment> accept(Event event) {
        switch (event.getKind()) {
            case PROTECTED, HOMEWARD -> {
                if (!gone.contains(event.getInstance())) {
                    routes.put(event.getInstance(), event.getRouteList());
                }
            }
            case SELECTED -> {
                selection = event;
                inUse = gone.contains(event.getInstance()) ? event.getInstance() : inUse;
            }
            default -> {
                routes.remove(event.getInstance());
                gone.add(event.getInstance());
            }
        }
        List<Segment> route =
                selection == null || selection.getInstance() == inUse ? null : routes.get(selection.getInstance());
        if (route != null) {
            inUse = requireNonNull(selection).getInstance();
        }
        return route;
    }

    /** How the last move came about. */
    Recovered turn() {
        Event selected = requireNonNull(selection);
        return new Recovered(
                selected.getAtNanos() - selected.getDurationNanos(),
                AttemptTimes.newBuilder()
                        .setSwitchingNanos(selected.getDurationNanos())
                        .build(),
                true);
    }
}
