package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.protection.Protection;
import dev.fiberlab.path.internal.core.protection.ServiceSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a stateful PCE knows (RFC 8231 s3.1): what was flooded, the routes that it has handed out, and those that
 * head ends have reported. Flooding lags both ways. So a route counts from the moment it is handed out, and when a
 * reported one ends, what it held is credited to the advertisements until newer ones arrive.
 *
 * <p>Not thread-safe.
 */
public final class TrafficDatabase {
    final Advertisements adverts = new Advertisements();
    final KnownLightpaths lightpaths = new KnownLightpaths(adverts);
    final TedView mirror = lightpaths.mirror;
    final KnownTrees trees = new KnownTrees(adverts, lightpaths);
    private final Bookings bookings = new Bookings(adverts, lightpaths);

    /** Null withdraws the advertisement. */
    public void advertiseNode(int node, @Nullable NodeAdvert advert) {
        NodeAdvert before = adverts.setNode(node, advert);
        if (before == null || advert == null) {
            mirror.invalidate();
        }
        mirror.refreshNode(node);
    }

    /** Null withdraws the advertisement. A fiber without light cuts its lightpaths. */
    public void advertiseLink(int node, int link, @Nullable LinkAdvert advert) {
        LinkAdvert before = adverts.setEnd(link, node, advert);
        if (before == null || advert == null) {
            mirror.invalidate();
        } else {
            before.free().xor(advert.free());
            mirror.refreshChannels(link, node, before.free());
            mirror.refreshLink(link);
            if (before.darkFibers() != advert.darkFibers()) {
                mirror.refreshChannels(link, advert.neighbor());
            }
        }
        if (advert != null && adverts.risks.setSrlgs(link, advert.srlgs())) {
            mirror.invalidate();
            bookings.reassessRisks();
        }
        if (advert != null && (!advert.lit() || advert.darkFibers() != 0)) {
            lightpaths.cutDark();
        }
    }

    /** The recovery is null for an ordinary lightpath. */
    public void advertiseLightpath(NamedLightpath path, int free, @Nullable Protection recovery, boolean pinned) {
        KnownLightpath lightpath = lightpaths.learn(path, recovery, true);
        if (lightpath != null) {
            lightpath.pinned = pinned;
            lightpath.floodedFree = free;
            mirror.refreshLightpath(lightpath);
        }
    }

    public void withdrawLightpath(String name) {
        KnownLightpath lightpath = lightpaths.named(name);
        if (lightpath == null) {
            return;
        }
        lightpath.floodedFree = KnownLightpath.ABSENT;
        lightpath.pinned = false;
        if (lightpath.recovery != null && lightpath.counts()) {
            // It may only be cut, and then holds on to its transceivers and its backup.
            mirror.refreshLightpath(lightpath);
        } else {
            // The advertisements that free its resources come along with this one.
            lightpath.wasLit = false;
            lightpaths.settle(lightpath);
        }
    }

    /** A head end says what it has now. With no route, a connection is gone, and a lightpath has no hops and no backup. */
    public void report(
            TunnelId subject,
            int rate,
            Protection protection,
            List<NamedLightpath> route,
            List<NamedLightpath> backup) {
        List<FiberHop> hops = NamedLightpath.hopsOf(route);
        if (hops.isEmpty()) {
            release(subject);
            return;
        }
        var demand = new ServiceSpec(subject.head(), hops.get(hops.size() - 1).to(), rate, protection);
        if (subject.isLightpath()) {
            lightpaths.tell(subject.id(), demand, hops, NamedLightpath.hopsOf(backup), null);
        } else {
            bookings.book(
                    subject,
                    demand,
                    leg(route, demand, true, false),
                    leg(backup, demand, true, protection.shares()),
                    hops);
        }
    }

    /** The route has the name of the tree. */
    public void reportBranch(TunnelId subject, NamedLightpath route) {
        trees.book(subject, route, true);
    }

    /** The last answer for the subject was never reported. A path that was in use beside it stays. */
    public void expire(TunnelId subject) {
        if (subject.isLightpath()) {
            lightpaths.expire(subject.id());
        } else {
            bookings.expire(subject);
            trees.expire(subject);
        }
    }

    /** All for which something is counted on a head end's word, or held for it. */
    public List<TunnelId> counted() {
        return Stream.concat(
                        Stream.concat(bookings.connections(), trees.subjects()),
                        lightpaths.all().stream()
                                .filter(lightpath -> lightpath.headEndOnly
                                        && !(lightpath.hops.isEmpty() && lightpath.spare.isEmpty()))
                                .map(lightpath -> TunnelId.lightpath(lightpath.head, lightpath.name)))
                .toList();
    }

    /** Leaves the subject only what its request says that it keeps. */
    void prepare(Query query) {
        if (query.need().isSpare()) {
            report(query.subject(), query.rate(), query.protection(), query.working(), List.of());
        } else {
            release(query.subject());
        }
        if (query.leg() instanceof Leg.Branch branch) {
            trees.releaseDark(
                    branch.tree(),
                    query.exclusions().stream()
                            .filter(Exclusion.DeadLink.class::isInstance)
                            .map(dead -> ((Exclusion.DeadLink) dead).link())
                            .collect(Collectors.toSet()));
        }
    }

    private void release(TunnelId subject) {
        if (subject.isLightpath()) {
            lightpaths.clear(subject.id());
        } else {
            bookings.release(subject);
            trees.release(subject);
        }
    }

    void hold(Query query, Answer.Found answer) {
        TunnelId subject = query.subject();
        ServiceSpec demand = query.demand();
        boolean isSpare = query.need().isSpare();
        List<NamedLightpath> working = isSpare ? query.working() : answer.route();
        List<NamedLightpath> spare = isSpare ? answer.route() : answer.backup();
        List<FiberHop> hops = NamedLightpath.hopsOf(working);
        if (query.leg() instanceof Leg.Branch) {
            trees.book(subject, working.get(0), false);
        } else if (subject.isLightpath()) {
            lightpaths.tell(subject.id(), demand, hops, NamedLightpath.hopsOf(spare), query.need());
        } else {
            boolean shared = query.protection().shares() && query.need() != Query.Need.HOME;
            bookings.book(
                    subject, demand, leg(working, demand, isSpare, false), leg(spare, demand, false, shared), hops);
        }
    }

    private Bookings.Leg leg(List<NamedLightpath> chain, ServiceSpec demand, boolean reported, boolean shared) {
        List<KnownLightpath> known = new ArrayList<>();
        for (NamedLightpath path : chain) {
            KnownLightpath lightpath =
                    lightpaths.learn(path, demand.protection().ofLightpaths(), reported);
            if (lightpath != null) {
                known.add(lightpath);
            }
        }
        return known.isEmpty() && !reported ? Bookings.Leg.NONE : new Bookings.Leg(known, reported, shared);
    }
}
