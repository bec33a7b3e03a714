package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where each lightpath runs, and whether it has light. One that a cut hits is dark until it recovers, repair or not. */
final class LitPaths {
    private record Identity(String name, long instance) {
        static Identity of(Segment segment) {
            return new Identity(segment.getLightpath(), segment.getInstance());
        }
    }

    private static final class Lightpath {
        final Selection instances = new Selection();
        Segment segment;

        @Nullable
        Cut darkenedBy;

        /** Why it last moved. */
        @Nullable
        Cut drivenOffBy;

        long notifiedAtNanos;

        Lightpath(Segment segment) {
            this.segment = segment;
        }
    }

    private final Cuts cuts;
    /** One that went while it was dark stays, since a Resv that names it may still be under way. */
    private final Map<Identity, Lightpath> known = new HashMap<>();

    private final Map<String, Lightpath> standing = new HashMap<>();

    LitPaths(Cuts cuts) {
        this.cuts = cuts;
    }

    void cut(Cut cut) {
        for (Lightpath lightpath : standing.values()) {
            lightpath.instances.removeIf(route -> cut.hits(route.get(0)));
            if (lightpath.darkenedBy == null && cut.hits(lightpath.segment)) {
                lightpath.darkenedBy = cut;
            }
        }
    }

    /** Call before {@link #accept}. Returns whether the event leaves the lightpath dark, though no fiber of it is cut. */
    boolean losesTraffic(Event event) {
        Lightpath lightpath = standing.get(event.getLightpath());
        if (lightpath == null || lightpath.darkenedBy != null || !lightpath.instances.losesTraffic(event)) {
            return false;
        }
        lightpath.darkenedBy = lightpath.drivenOffBy;
        return true;
    }

    /** Takes an event about a lightpath. Returns how it moved to other hops by this, if it did. */
    @Nullable
    Recovered accept(Event event) {
        Lightpath lightpath = standing.get(event.getLightpath());
        if (lightpath == null) {
            if (event.getKind() == Event.Kind.UP || event.getKind() == Event.Kind.LIGHTPATH_UP) {
                add(event);
            }
            return null;
        }
        switch (event.getKind()) {
            case LIGHTPATH_DOWN -> {
                standing.remove(event.getLightpath());
                if (lightpath.darkenedBy == null) {
                    known.remove(Identity.of(lightpath.segment));
                }
            }
            case HIT -> {
                lightpath.notifiedAtNanos = event.getAtNanos();
                lightpath.instances.clear();
            }
            case UP -> {
                lightpath.instances.use(event.getInstance(), event.getRouteList());
                move(lightpath, event.getRoute(0));
                return new Recovered(lightpath.notifiedAtNanos, event.getTimes(), event.getActivated());
            }
            case PROTECTED, UNPROTECTED, HOMEWARD, SELECTED, REVERTED -> {
                lightpath.instances.dropSelectionOfDarkBackup(
                        event,
                        since -> cuts.darkening(event.getRoute(0)) != null
                                || cuts.repairedSince(since, event.getRouteList()));
                List<Segment> route = lightpath.instances.accept(event);
                if (route != null) {
                    move(lightpath, route.get(0));
                    return lightpath.instances.turn();
                }
            }
            default -> {}
        }
        return null;
    }

    private void add(Event event) {
        var lightpath = new Lightpath(event.getRoute(0));
        lightpath.instances.use(event.getInstance(), event.getRouteList());
        lightpath.darkenedBy = cuts.darkening(lightpath.segment);
        standing.put(event.getLightpath(), lightpath);
        known.put(Identity.of(lightpath.segment), lightpath);
    }

    private void move(Lightpath lightpath, Segment segment) {
        lightpath.drivenOffBy = lightpath.darkenedBy;
        lightpath.segment = segment;
        lightpath.darkenedBy = cuts.darkening(segment);
    }

    /** A recorded route with the hops that its lightpaths have now. */
    List<Segment> current(List<Segment> route) {
        return route.stream()
                .map(segment -> {
                    Lightpath lightpath = known.get(Identity.of(segment));
                    return lightpath == null ? segment : lightpath.segment;
                })
                .toList();
    }

    /** A cut that has left the route without light. */
    @Nullable
    Cut darkening(List<Segment> route) {
        for (Segment segment : route) {
            Lightpath lightpath = known.get(Identity.of(segment));
            Cut cut = lightpath == null ? cuts.darkening(segment) : lightpath.darkenedBy;
            if (cut != null) {
                return cut;
            }
        }
        return null;
    }
}
