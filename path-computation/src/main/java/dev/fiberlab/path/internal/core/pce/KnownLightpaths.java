package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.ledger.Ledger;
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
    private final TedView view;

    KnownLightpaths(Advertisements adverts, TedView view) {
        this.adverts = adverts;
        this.view = view;
    }

    @Nullable
    KnownLightpath named(String name) {
        return byName.get(name);
    }

    void enterIn(Ledger ledger) {
        for (KnownLightpath lightpath : byName.values()) {
            lightpath.locateIn(ledger);
            ledger.adopt(lightpath);
        }
    }

    /** A copy, oldest first. */
    List<KnownLightpath> all() {
        return List.copyOf(byName.values());
    }

    /**
     * Takes in a lightpath as a connection's route or an advertisement has it, where signaling may have changed its
     * wavelengths. Null for news of an ordinary one that a cut has overtaken. The caller updates it in the ledger.
     */
    @Nullable
    KnownLightpath learn(RouteSegment path, @Nullable Protection recovery, boolean lit) {
        KnownLightpath lightpath = byName.get(path.name());
        if (path.hops().isEmpty() || (recovery == null && isDark(path.hops()))) {
            return recovery == null ? null : lightpath;
        }
        if (lightpath == null) {
            lightpath = new KnownLightpath(
                    path.name(),
                    path.source(),
                    path.target(),
                    stated(path.lightpath().capacity()),
                    recovery);
            byName.put(path.name(), lightpath);
            setSecondary(lightpath, path.backup(), path.hops());
        }
        lightpath.wasLit |= lit;
        if (!lightpath.headEndOnly) {
            setHops(lightpath, path.hops());
        }
        return lightpath;
    }

    /** Replaces the hops and the secondary of a lightpath that recovers by itself, on the word of its head end. */
    void tell(
            String name,
            ServiceSpec ends,
            int capacity,
            List<Hop> hops,
            List<Hop> secondary,
            PathRequest.@Nullable Need awaited) {
        KnownLightpath lightpath = byName.computeIfAbsent(
                name,
                unused -> new KnownLightpath(name, ends.source(), ends.target(), stated(capacity), ends.protection()));
        change(lightpath, () -> {
            lightpath.headEndOnly = true;
            lightpath.wasLit = true;
            lightpath.awaited = awaited;
            setHops(lightpath, hops);
            setSecondary(lightpath, secondary, awaited == PathRequest.Need.HOME ? List.of() : hops);
        });
    }

    /** Leaves a lightpath that recovers by itself with no hops and no secondary. */
    void clear(String name) {
        KnownLightpath lightpath = byName.get(name);
        if (lightpath != null) {
            change(lightpath, () -> {
                lightpath.headEndOnly = true;
                lightpath.awaited = null;
                setHops(lightpath, List.of());
                setSecondary(lightpath, List.of(), List.of());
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
            setSecondary(lightpath, List.of(), List.of());
            lightpath.awaited = null;
            settle(lightpath);
        }
    }

    /** An ordinary lightpath goes with its light. One that recovers by itself loses only the hops that are dark. */
    void cutDark() {
        for (KnownLightpath lightpath : all()) {
            if (lightpath.recovery() == null && isDark(lightpath.hops)) {
                remove(lightpath);
            } else if (isDark(lightpath.hops) || isDark(lightpath.secondary)) {
                change(lightpath, () -> {
                    setHops(lightpath, lightpath.hops);
                    setSecondary(lightpath, lightpath.secondary, lightpath.sharedFor);
                });
            }
        }
    }

    /** Notes that a switch has kept from before lightpaths had their own capacity state none. */
    private int stated(int capacity) {
        return capacity == 0 ? adverts.capacity() : capacity;
    }

    private boolean isDark(List<Hop> hops) {
        return hops.stream().anyMatch(adverts::isDark);
    }

    private void setHops(KnownLightpath lightpath, List<Hop> hops) {
        boolean dark = isDark(hops);
        if (dark || !hops.equals(lightpath.hops)) {
            view.ledger().withdraw(lightpath);
            lightpath.hops = dark ? List.of() : hops;
            lightpath.headEndOnly |= dark;
            lightpath.locateIn(view.ledger());
        }
    }

    private void setSecondary(KnownLightpath lightpath, List<Hop> secondary, List<Hop> standsInFor) {
        lightpath.secondary = isDark(secondary) ? List.of() : secondary;
        Protection recovery = lightpath.recovery();
        boolean shared = recovery != null && recovery.shares() && !lightpath.secondary.isEmpty();
        lightpath.sharedFor = shared ? standsInFor : List.of();
        lightpath.locateIn(view.ledger());
    }

    private void change(KnownLightpath lightpath, Runnable edit) {
        List<Hop> givenUp = lightpath.signaledChannels();
        edit.run();
        givenUp.removeAll(lightpath.signaledChannels());
        view.ledger().update(lightpath);
        givenUp.forEach(view::creditChannel);
    }

    /** A lightpath goes with its last user, unless flooding shows users that the PCE does not know. */
    void settle(KnownLightpath lightpath) {
        if (lightpath.forgotten) {
            return;
        }
        if (lightpath.holderCount() == 0 && !lightpath.pinned && !lightpath.isFloodedAsUsed()) {
            remove(lightpath);
        } else {
            view.ledger().update(lightpath);
        }
    }

    private void remove(KnownLightpath lightpath) {
        byName.remove(lightpath.name);
        lightpath.forgotten = true;
        view.ledger().update(lightpath);
        if (lightpath.wasLit) {
            lightpath.signaledChannels().forEach(view::creditChannel);
            view.creditTransceivers(lightpath.head, 1, 0);
            view.creditTransceivers(lightpath.tail, 0, 1);
        }
    }
}
