package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The lightpaths that the PCE knows, from the first word of each to its end. What one gives up is credited to the
 * advertisements, until newer ones arrive.
 */
final class KnownLightpaths {
    private final Advertisements adverts;
    private final Map<String, KnownLightpath> byName = new LinkedHashMap<>();
    final TedView view;

    KnownLightpaths(Advertisements adverts) {
        this.adverts = adverts;
        view = new TedView(adverts, byName.values());
    }

    @Nullable
    KnownLightpath named(String name) {
        return byName.get(name);
    }

    /** A copy, oldest first. */
    List<KnownLightpath> all() {
        return List.copyOf(byName.values());
    }

    /**
     * Takes in a lightpath as a connection's route or an advertisement has it, where signaling may have changed its
     * wavelengths. Null for news of an ordinary one that a cut has overtaken. The caller refreshes it in the mirror.
     */
    @Nullable
    KnownLightpath learn(RouteSegment path, @Nullable Protection recovery, boolean lit) {
        KnownLightpath lightpath = byName.get(path.name());
        if (path.hops().isEmpty() || (recovery == null && isDark(path.hops()))) {
            return recovery == null ? null : lightpath;
        }
        if (lightpath == null) {
            lightpath = new KnownLightpath(path.name(), path.source(), path.target(), recovery);
            byName.put(path.name(), lightpath);
            setSpare(lightpath, path.backup(), path.hops());
        }
        lightpath.wasLit |= lit;
        if (!lightpath.headEndOnly) {
            setHops(lightpath, path.hops());
        }
        return lightpath;
    }

    /** Replaces the hops and the spare of a lightpath that recovers by itself, on the word of its head end. */
    void tell(String name, ServiceSpec ends, List<Hop> hops, List<Hop> spare, PathRequest.@Nullable Need awaited) {
        KnownLightpath lightpath = byName.computeIfAbsent(
                name, unused -> new KnownLightpath(name, ends.source(), ends.target(), ends.protection()));
        change(lightpath, () -> {
            lightpath.headEndOnly = true;
            lightpath.wasLit = true;
            lightpath.awaited = awaited;
            setHops(lightpath, hops);
            setSpare(lightpath, spare, awaited == PathRequest.Need.HOME ? List.of() : hops);
        });
    }

    /** Leaves a lightpath that recovers by itself with no hops and no spare. */
    void clear(String name) {
        KnownLightpath lightpath = byName.get(name);
        if (lightpath != null) {
            change(lightpath, () -> {
                lightpath.headEndOnly = true;
                lightpath.awaited = null;
                setHops(lightpath, List.of());
                setSpare(lightpath, List.of(), List.of());
            });
            settle(lightpath);
        }
    }

    /** Takes back what its head end was given and has not reported. */
    void expire(String name) {
        KnownLightpath lightpath = byName.get(name);
        if (lightpath != null && lightpath.awaitsHops()) {
            clear(name);
        } else if (lightpath != null && lightpath.awaited != null) {
            setSpare(lightpath, List.of(), List.of());
            lightpath.awaited = null;
            settle(lightpath);
        }
    }

    /** An ordinary lightpath goes with its light. One that recovers by itself loses only the hops that are dark. */
    void cutDark() {
        for (KnownLightpath lightpath : all()) {
            if (lightpath.recovery == null && isDark(lightpath.hops)) {
                remove(lightpath);
            } else if (isDark(lightpath.hops) || isDark(lightpath.spare)) {
                change(lightpath, () -> {
                    setHops(lightpath, lightpath.hops);
                    setSpare(lightpath, lightpath.spare, lightpath.sharedFor);
                });
            }
        }
    }

    private boolean isDark(List<Hop> hops) {
        return hops.stream().anyMatch(adverts::isDark);
    }

    private void setHops(KnownLightpath lightpath, List<Hop> hops) {
        boolean dark = isDark(hops);
        if (dark || !hops.equals(lightpath.hops)) {
            view.withdraw(lightpath);
            lightpath.hops = dark ? List.of() : hops;
            lightpath.headEndOnly |= dark;
        }
    }

    private void setSpare(KnownLightpath lightpath, List<Hop> spare, List<Hop> standsInFor) {
        lightpath.spare = isDark(spare) ? List.of() : spare;
        boolean shared = lightpath.recovery != null && lightpath.recovery.shares() && !lightpath.spare.isEmpty();
        lightpath.sharedFor = shared ? standsInFor : List.of();
    }

    private void change(KnownLightpath lightpath, Runnable edit) {
        List<Hop> givenUp = lightpath.signaledChannels();
        edit.run();
        givenUp.removeAll(lightpath.signaledChannels());
        view.refreshLightpath(lightpath);
        givenUp.forEach(this::credit);
    }

    /** A lightpath goes with its last user, unless flooding shows users that the PCE does not know. */
    void settle(KnownLightpath lightpath) {
        if (!lightpath.equals(byName.get(lightpath.name))) {
            return;
        }
        if (lightpath.users == 0 && !lightpath.pinned && lightpath.free(adverts.capacity()) == adverts.capacity()) {
            remove(lightpath);
        } else {
            view.refreshLightpath(lightpath);
        }
    }

    private void remove(KnownLightpath lightpath) {
        byName.remove(lightpath.name);
        view.removeLightpath(lightpath);
        if (lightpath.wasLit) {
            lightpath.signaledChannels().forEach(this::credit);
            credit(lightpath.head, 1, 0);
            credit(lightpath.tail, 0, 1);
        }
    }

    void credit(Hop hop) {
        LinkAdvertisement advert = adverts.end(hop.link(), hop.from());
        if (advert != null) {
            advert.free().set(advert.bit(hop));
            view.refreshChannel(hop);
        }
    }

    void credit(int node, int transmitters, int receivers) {
        NodeAdvertisement advert = adverts.node(node);
        if (advert != null) {
            adverts.setNode(node, advert.credited(transmitters, receivers));
            view.refreshNode(node);
        }
    }
}
