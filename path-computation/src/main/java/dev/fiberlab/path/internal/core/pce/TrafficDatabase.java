package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.ledger.Ledger;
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
    final TedView view = new TedView(adverts, this::enterAllIn);
    final KnownLightpaths lightpaths = new KnownLightpaths(adverts, view);
    final KnownTrees trees = new KnownTrees(adverts, view);
    private final KnownConnections connections = new KnownConnections(view, lightpaths);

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
            connections.reassessRisks();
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
            view.ledger().update(lightpath);
        }
    }

    public void withdrawLightpath(String name) {
        KnownLightpath lightpath = lightpaths.named(name);
        if (lightpath == null) {
            return;
        }
        lightpath.floodedFree = KnownLightpath.ABSENT;
        lightpath.pinned = false;
        if (lightpath.recovery() != null && lightpath.isHeld()) {
            // It may only be cut, and then holds on to its transceivers and its backup.
            view.ledger().update(lightpath);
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
            lightpaths.tell(subject.id(), demand, route.segment(0).lightpath().capacity(), hops, backup.hops(), null);
        } else {
            connections.book(
                    subject,
                    demand,
                    chain(route, demand, true, false),
                    chain(backup, demand, true, protection.shares()),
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
            connections.expire(subject);
            trees.expire(subject);
        }
    }

    /** All for which something is counted on a head end's word, or held for it. */
    public List<TunnelId> counted() {
        return Stream.concat(
                        Stream.concat(connections.ids(), trees.subjects()),
                        lightpaths.all().stream()
                                .filter(lightpath -> lightpath.headEndOnly
                                        && !(lightpath.hops.isEmpty() && lightpath.secondary.isEmpty()))
                                .map(lightpath -> TunnelId.lightpath(lightpath.head, lightpath.name)))
                .toList();
    }

    /** Leaves the subject only what its request says that it keeps. */
    void prepare(PathRequest request) {
        if (request.need().isSecondary()) {
            report(request.subject(), request.rate(), request.protection(), request.working(), Route.NONE);
        } else {
            release(request.subject());
        }
        if (request.leg() instanceof LegShape.Branch branch) {
            trees.releaseDark(
                    branch.tree(),
                    request.exclusions().stream()
                            .filter(Exclusion.DeadLink.class::isInstance)
                            .map(dead -> ((Exclusion.DeadLink) dead).link())
                            .collect(Collectors.toSet()));
        }
    }

    private void enterAllIn(Ledger ledger) {
        lightpaths.enterIn(ledger);
        trees.enterInNewLedger();
    }

    private void release(TunnelId subject) {
        if (subject.isLightpath()) {
            lightpaths.clear(subject.id());
        } else {
            connections.release(subject);
            trees.release(subject);
        }
    }

    void hold(PathRequest request, PathReply.Found reply) {
        TunnelId subject = request.subject();
        ServiceSpec demand = request.demand();
        boolean isSecondary = request.need().isSecondary();
        Route working = isSecondary ? request.working() : reply.route();
        Route secondary = isSecondary ? reply.route() : reply.backup();
        List<Hop> hops = working.hops();
        if (request.leg() instanceof LegShape.Branch) {
            trees.book(subject, working.segment(0), false);
        } else if (subject.isLightpath()) {
            lightpaths.tell(
                    subject.id(),
                    demand,
                    working.segment(0).lightpath().capacity(),
                    hops,
                    secondary.hops(),
                    request.need());
        } else {
            boolean shared = request.protection().shares() && request.need() != PathRequest.Need.HOME;
            connections.book(
                    subject,
                    demand,
                    chain(working, demand, isSecondary, false),
                    chain(secondary, demand, false, shared),
                    hops);
        }
    }

    private KnownConnections.Chain chain(Route route, ServiceSpec demand, boolean reported, boolean shared) {
        List<KnownLightpath> known = new ArrayList<>();
        for (RouteSegment path : route.segments()) {
            KnownLightpath lightpath =
                    lightpaths.learn(path, demand.protection().ofLightpaths(), reported);
            if (lightpath != null) {
                known.add(lightpath);
            }
        }
        return known.isEmpty() && !reported
                ? KnownConnections.Chain.NONE
                : new KnownConnections.Chain(known, reported, shared);
    }
}
