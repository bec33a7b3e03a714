package dev.fiberlab.path.internal.simulation;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.protection.ProtectedSearch;
import dev.fiberlab.path.internal.core.protection.SearchResult;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Ciga;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.RouteBuffer;
import dev.fiberlab.path.internal.core.search.RouteSearch;
import dev.fiberlab.path.internal.simulation.group.GroupProvisioner;
import dev.fiberlab.path.internal.simulation.group.GroupReservation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The requests in progress, blocked ones included, and the network that carries them.
 *
 * @param <T> what a connection holds
 */
abstract class ActiveRequests<T> {
    private final List<@Nullable T> inProgress = new ArrayList<>();

    /** Numbers the owners of reservations. */
    int arrivals;

    /** For traffic that needs no backup and no class of lightpath. */
    static ActiveRequests<Reservation> plain(Ledger ledger, RouteSearch search) {
        var ciga = new Ciga(ledger, search.needsFullLightpaths());
        return new ActiveRequests<>() {
            @Override
            @Nullable
            BlockCause arrive(RequestMix.Draw request, int rate) {
                RouteBuffer route = search.route(request.source, request.target, rate);
                add(route == null ? null : ciga.provision(arrivals, route));
                return route == null ? search.whyBlocked(request.source, request.target, rate) : null;
            }

            @Override
            void release(Reservation reservation) {
                ledger.release(reservation);
            }
        };
    }

    /** A request that does not state its own protection gets the usual one. */
    static ActiveRequests<List<Reservation>> protectable(
            Ledger ledger, Engine engine, Protection usual, RandomGenerator random) {
        var search = new ProtectedSearch(ledger, engine, random);
        return new ActiveRequests<>() {
            @Override
            @Nullable
            BlockCause arrive(RequestMix.Draw request, int rate) {
                var demand = new ServiceSpec(
                        request.source, request.target, rate, Objects.requireNonNullElse(request.protection, usual));
                SearchResult outcome = search.setUp(demand);
                add(
                        outcome instanceof SearchResult.Found found
                                ? ledger.provision(arrivals, demand, found.route(), found.backup())
                                : null);
                return outcome instanceof SearchResult.Blocked blocked ? blocked.cause() : null;
            }

            @Override
            void release(List<Reservation> reservations) {
                reservations.forEach(ledger::release);
            }
        };
    }

    static ActiveRequests<GroupReservation> groups(GroupProvisioner provisioner) {
        return new ActiveRequests<>() {
            @Override
            @Nullable
            BlockCause arrive(RequestMix.Draw request, int rate) {
                GroupReservation reservation = provisioner.provision(arrivals, new Group("", request.members, rate));
                add(reservation.cause() == null ? reservation : null);
                return reservation.cause();
            }

            @Override
            void release(GroupReservation reservation) {
                reservation.release();
            }
        };
    }

    /** Adds one request, and returns why it is blocked, if it is. */
    abstract @Nullable BlockCause arrive(RequestMix.Draw request, int rate);

    abstract void release(T held);

    final void add(@Nullable T held) {
        inProgress.add(held);
        arrivals++;
    }

    final int count() {
        return inProgress.size();
    }

    /** The last request takes its place. */
    final void depart(int index) {
        int last = inProgress.size() - 1;
        T leaving = inProgress.set(index, inProgress.get(last));
        inProgress.remove(last);
        if (leaving != null) {
            release(leaving);
        }
    }
}
