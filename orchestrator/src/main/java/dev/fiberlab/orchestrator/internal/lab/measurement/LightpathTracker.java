package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where each lightpath runs, and whether it has light. One that a cut hits is dark until it recovers, repair or not. */
final class LightpathTracker {
    private record Identity(String name, long instance) {
        static Identity of(RouteSegment segment) {
            return new Identity(segment.name(), segment.instance());
        }
    }

    private static final class Tracked {
        final InstanceSelection instances = new InstanceSelection();
        RouteSegment segment;

        @Nullable
        Cut darkenedBy;

        /** Why it last moved. */
        @Nullable
        Cut movedBecauseOf;

        long notifiedAtNanos;

        Tracked(RouteSegment segment) {
            this.segment = segment;
        }
    }

    private final Cuts cuts;
    /** One that went while it was dark stays, since a Resv that names it may still be under way. */
    private final Map<Identity, Tracked> known = new HashMap<>();

    private final Map<String, Tracked> lit = new HashMap<>();

    LightpathTracker(Cuts cuts) {
        this.cuts = cuts;
    }

    void cut(Cut cut) {
        for (Tracked lightpath : lit.values()) {
            lightpath.instances.removeIf(route -> cut.hits(route.segment(0)));
            if (lightpath.darkenedBy == null && cut.hits(lightpath.segment)) {
                lightpath.darkenedBy = cut;
            }
        }
    }

    /** Call before {@link #accept}. Returns whether the event leaves the lightpath dark, though no fiber of it is cut. */
    boolean losesTraffic(Event event) {
        Tracked lightpath = lit.get(event.lightpath());
        if (lightpath == null || lightpath.darkenedBy != null || !lightpath.instances.losesTraffic(event)) {
            return false;
        }
        lightpath.darkenedBy = lightpath.movedBecauseOf;
        return true;
    }

    /** Takes an event about a lightpath. Returns how it moved to other hops by this, if it did. */
    @Nullable
    Switchover accept(Event event) {
        Tracked lightpath = lit.get(event.lightpath());
        if (lightpath == null) {
            if (event.kind() == Event.Kind.UP || event.kind() == Event.Kind.LIGHTPATH_UP) {
                add(event);
            }
            return null;
        }
        switch (event.kind()) {
            case LIGHTPATH_DOWN -> {
                lit.remove(event.lightpath());
                if (lightpath.darkenedBy == null) {
                    known.remove(Identity.of(lightpath.segment));
                }
            }
            case HIT -> {
                lightpath.notifiedAtNanos = event.atNanos();
                lightpath.instances.clear();
            }
            case UP -> {
                lightpath.instances.use(event.instance(), event.route());
                move(lightpath, event.route().segment(0));
                return new Switchover(lightpath.notifiedAtNanos, event.times(), event.activated());
            }
            case PROTECTED, UNPROTECTED, HOMEWARD, SELECTED, REVERTED -> {
                lightpath.instances.dropSelectionOfDarkBackup(
                        event,
                        since -> cuts.darkening(event.route().segment(0)) != null
                                || cuts.repairedSince(since, event.route()));
                Route route = lightpath.instances.accept(event);
                if (route != null) {
                    move(lightpath, route.segment(0));
                    return lightpath.instances.turn();
                }
            }
            default -> {}
        }
        return null;
    }

    private void add(Event event) {
        var lightpath = new Tracked(event.route().segment(0));
        lightpath.instances.use(event.instance(), event.route());
        lightpath.darkenedBy = cuts.darkening(lightpath.segment);
        lit.put(event.lightpath(), lightpath);
        known.put(Identity.of(lightpath.segment), lightpath);
    }

    private void move(Tracked lightpath, RouteSegment segment) {
        lightpath.movedBecauseOf = lightpath.darkenedBy;
        lightpath.segment = segment;
        lightpath.darkenedBy = cuts.darkening(segment);
    }

    /** A recorded route with the hops that its lightpaths have now. */
    Route current(Route route) {
        return new Route(route.segments().stream()
                .map(segment -> {
                    Tracked lightpath = known.get(Identity.of(segment));
                    return lightpath == null ? segment : lightpath.segment;
                })
                .toList());
    }

    /** A cut that has left the route without light. */
    @Nullable
    Cut darkening(Route route) {
        for (RouteSegment segment : route.segments()) {
            Tracked lightpath = known.get(Identity.of(segment));
            Cut cut = lightpath == null ? cuts.darkening(segment) : lightpath.darkenedBy;
            if (cut != null) {
                return cut;
            }
        }
        return null;
    }
}
