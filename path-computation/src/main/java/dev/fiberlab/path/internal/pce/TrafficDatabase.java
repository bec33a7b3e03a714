package dev.fiberlab.path.internal.pce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a stateful PCE knows (RFC 8231 s3.1): what was flooded, the routes that it has handed out, and those that
 * head ends have reported. Flooding lags both ways. So a route counts from the moment it is handed out, and when a
 * reported one ends, what it held is credited to the advertisements until newer ones arrive.
 *
 * <p>Not thread-safe.
 */
public final class TrafficDatabase {
    private record Booking(int rate, List<KnownLightpath> lightpaths, boolean reported) {}

    private final Adverts adverts = new Adverts();
    private final Map<String, KnownLightpath> lightpaths = new LinkedHashMap<>();
    private final Map<ConnectionId, Booking> bookings = new HashMap<>();
    final Mirror mirror = new Mirror(adverts, lightpaths.values());

    /** Null withdraws the advertisement. */
    public void advertiseNode(int node, @Nullable NodeAdvert advert) {
        NodeAdvert before = adverts.setNode(node, advert);
        if (before == null || advert == null) {
            mirror.invalidate();
        }
        mirror.refreshNode(node);
    }

    /** Null withdraws the advertisement. A link without light takes its lightpaths with it. */
    public void advertiseLink(int node, int link, @Nullable LinkAdvert advert) {
        LinkAdvert before = adverts.setEnd(link, node, advert);
        if (before == null || advert == null) {
            mirror.invalidate();
        } else {
            before.free().xor(advert.free());
            mirror.refreshChannels(link, node, before.free());
            mirror.refreshLink(link);
        }
        if (advert != null && !advert.lit()) {
            crossing(link).forEach(this::remove);
        }
    }

    public void advertiseLightpath(NamedLightpath path, int free) {
        KnownLightpath lightpath = learn(path, true);
        if (lightpath != null) {
            lightpath.floodedFree = free;
            mirror.refreshLightpath(lightpath);
        }
    }

    public void withdrawLightpath(String name) {
        KnownLightpath lightpath = lightpaths.get(name);
        if (lightpath != null) {
            lightpath.floodedFree = KnownLightpath.ABSENT;
            // The advertisements that free its resources come along with this one.
            lightpath.wasLit = false;
            settle(lightpath);
        }
    }

    /** A head end says that the connection is up on this route. */
    public void report(ConnectionId connection, int rate, List<NamedLightpath> route) {
        book(connection, rate, route, true);
    }

    void hold(ConnectionId connection, int rate, List<NamedLightpath> route) {
        book(connection, rate, route, false);
    }

    private void book(ConnectionId connection, int rate, List<NamedLightpath> route, boolean reported) {
        List<KnownLightpath> used = new ArrayList<>();
        for (NamedLightpath path : route) {
            KnownLightpath lightpath = learn(path, reported);
            if (lightpath != null) {
                lightpath.load += rate;
                if (lightpath.users++ == 0) {
                    mirror.claim(lightpath.path, 1);
                }
                mirror.refreshLightpath(lightpath);
                used.add(lightpath);
            }
        }
        unbook(bookings.put(connection, new Booking(rate, used, reported)), false);
    }

    /** The connection holds nothing any more. */
    public void release(ConnectionId connection) {
        unbook(bookings.remove(connection), true);
    }

    private void unbook(@Nullable Booking booking, boolean ended) {
        if (booking == null) {
            return;
        }
        for (KnownLightpath lightpath : booking.lightpaths()) {
            if (!lightpath.equals(lightpaths.get(lightpath.path.name()))) {
                continue;
            }
            lightpath.load -= booking.rate();
            if (ended && booking.reported() && lightpath.floodedFree != KnownLightpath.ABSENT) {
                lightpath.floodedFree = Math.min(adverts.capacity(), lightpath.floodedFree + booking.rate());
            }
            if (--lightpath.users == 0) {
                mirror.claim(lightpath.path, -1);
            }
            settle(lightpath);
        }
    }

    /** A lightpath goes with its last user, unless flooding shows users that the PCE does not know. */
    private void settle(KnownLightpath lightpath) {
        if (lightpath.users == 0 && lightpath.free(adverts.capacity()) == adverts.capacity()) {
            remove(lightpath);
        } else {
            mirror.refreshLightpath(lightpath);
        }
    }

    /** Null for news that a cut has overtaken. Signaling may have changed the wavelengths of a lightpath that is lit. */
    private @Nullable KnownLightpath learn(NamedLightpath path, boolean lit) {
        if (path.hops().stream().anyMatch(adverts::isDark)) {
            return null;
        }
        KnownLightpath lightpath = lightpaths.computeIfAbsent(path.name(), unused -> new KnownLightpath(path));
        lightpath.wasLit |= lit;
        if (!lightpath.path.equals(path)) {
            mirror.removeLightpath(lightpath);
            if (lightpath.users > 0) {
                mirror.claim(lightpath.path, -1);
                mirror.claim(path, 1);
            }
            lightpath.path = path;
        }
        return lightpath;
    }

    private void remove(KnownLightpath lightpath) {
        NamedLightpath path = lightpath.path;
        lightpaths.remove(path.name());
        mirror.removeLightpath(lightpath);
        if (lightpath.users > 0) {
            mirror.claim(path, -1);
        }
        if (lightpath.wasLit) {
            for (FiberHop hop : path.hops()) {
                LinkAdvert advert = adverts.end(hop.link(), hop.from());
                if (advert != null) {
                    advert.free().set(advert.bit(hop));
                }
            }
            credit(path.head(), 1, 0);
            credit(path.tail(), 0, 1);
            mirror.refreshResources(path);
        }
    }

    private void credit(int node, int transmitters, int receivers) {
        NodeAdvert advert = adverts.node(node);
        if (advert != null) {
            adverts.setNode(node, advert.credited(transmitters, receivers));
        }
    }

    List<KnownLightpath> crossing(int link) {
        return lightpaths.values().stream()
                .filter(lightpath -> lightpath.path.crosses(link))
                .toList();
    }

    @Nullable
    KnownLightpath lightpath(String name) {
        return lightpaths.get(name);
    }
}
