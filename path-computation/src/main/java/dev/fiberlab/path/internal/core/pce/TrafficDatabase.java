package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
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
    final TedView view = lightpaths.view;
    final KnownTrees trees = new KnownTrees(adverts, lightpaths);
    private final Bookings bookings = new Bookings(adverts, lightpaths);

    /** Null withdraws the advertisement. */
    public void advertiseNode(int node, @Nullable NodeAdvertisement advert) {
        NodeAdvertisement before = adverts.setNode(node, advert);
        if (before == null || advert == null) {
            view.invalidate();
        }
        view.refreshNode(node);
    }

    /** Null withdraws the advertisement. A fiber without light cuts its lightpaths. */
    public void advertiseLink(int node, int link, @Nullable LinkAdvertisement advert) {
        LinkAdvertisement before = adverts.setEnd(link, node, advert);
        if (before == null || advert == null) {
            view.invalidate();
        } else {
            before.free().xor(advert.free());
            view.refreshChannels(link, node, before.free());
            view.refreshLink(link);
            if (before.darkFibers() != advert.darkFibers()) {
                view.refreshChannels(link, advert.neighbor());
            }
        }
        if (advert != null && adverts.risks.setSrlgs(link, advert.srlgs())) {
            view.invalidate();
            bookings.reassessRisks();
        }
        if (advert != null && (!advert.lit() || advert.darkFibers() != 0)) {
            lightpaths.cutDark();
        }
    }

    /** The recovery is null for an ordinary lightpath. */
    public void advertiseLightpath(RouteSegment path, int free, @Nullable Protection recovery, boolean pinned) {
        KnownLightpath lightpath = lightpaths.learn(path, recovery, true);
        if (lightpath != null) {
            lightpath.pinned = pinned;
            lightpath.floodedFree = free;
            view.refreshLightpath(lightpath);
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
            view.refreshLightpath(lightpath);
        } else {
            // The advertisements that free its resources come along with this one.
            lightpath.wasLit = false;
            lightpaths.settle(lightpath);
        }
    }

    /** A head end says what it has now. With no route, a connection is gone, and a lightpath has no hops and no backup. */
    public void report(TunnelId subject, int rate, Protection protection, Route route, Route backup) {
        List<Hop> hops = route.hops();
        if (hops.isEmpty()) {
            release(subject);
            return;
        }
        var demand = new ServiceSpec(subject.head(), hops.get(hops.size() - 1).to(), rate, protection);
        if (subject.isLightpath()) {
            lightpaths.tell(subject.id(), demand, hops, backup.hops(), null);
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
    public void reportBranch(TunnelId subject, RouteSegment route) {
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
    void prepare(PathRequest query) {
        if (query.need().isSpare()) {
            report(query.subject(), query.rate(), query.protection(), query.working(), Route.NONE);
        } else {
            release(query.subject());
        }
        if (query.leg() instanceof LegShape.Branch branch) {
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

    void hold(PathRequest query, PathReply.Found answer) {
        TunnelId subject = query.subject();
        ServiceSpec demand = query.demand();
        boolean isSpare = query.need().isSpare();
        Route working = isSpare ? query.working() : answer.route();
        Route spare = isSpare ? answer.route() : answer.backup();
        List<Hop> hops = working.hops();
        if (query.leg() instanceof LegShape.Branch) {
            trees.book(subject, working.segment(0), false);
        } else if (subject.isLightpath()) {
            lightpaths.tell(subject.id(), demand, hops, spare.hops(), query.need());
        } else {
            boolean shared = query.protection().shares() && query.need() != PathRequest.Need.HOME;
            bookings.book(
                    subject, demand, leg(working, demand, isSpare, false), leg(spare, demand, false, shared), hops);
        }
    }

    private Bookings.Leg leg(Route chain, ServiceSpec demand, boolean reported, boolean shared) {
        List<KnownLightpath> known = new ArrayList<>();
        for (RouteSegment path : chain.segments()) {
            KnownLightpath lightpath =
                    lightpaths.learn(path, demand.protection().ofLightpaths(), reported);
            if (lightpath != null) {
                known.add(lightpath);
            }
        }
        return known.isEmpty() && !reported ? Bookings.Leg.NONE : new Bookings.Leg(known, reported, shared);
    }
}
