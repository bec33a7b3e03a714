package dev.fiberlab.path.internal.simulation;

import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.protection.Ledger;
import dev.fiberlab.path.internal.core.protection.ProtectedSearch;
import dev.fiberlab.path.internal.core.protection.Reserves;
import dev.fiberlab.path.internal.core.protection.Risks;
import dev.fiberlab.path.internal.core.protection.SearchResult;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Ciga;
import dev.fiberlab.path.internal.core.search.Circuit;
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

    /** For traffic that needs no backup and no class of lightpath. */
    static ActiveRequests<Circuit> plain(NetworkState state, RouteSearch search) {
        var ciga = new Ciga(state);
        return new ActiveRequests<>() {
            @Override
            @Nullable
            BlockCause arrive(RequestMix.Draw request, int rate) {
                RouteBuffer route = search.route(request.source, request.target, rate);
                add(route == null ? null : ciga.provision(route));
                return route == null ? search.whyBlocked(request.source, request.target, rate) : null;
            }

            @Override
            void release(Circuit circuit) {
                ciga.release(circuit);
            }
        };
    }

    /** A request that does not state its own protection gets the usual one. */
    static ActiveRequests<Ledger.Entry> protectable(
            NetworkState state, Engine engine, Protection usual, RandomGenerator random) {
        var reserves = new Reserves(Risks.of(state.topology()));
        var search = new ProtectedSearch(state, reserves, engine, random);
        var ledger = new Ledger(state, reserves);
        return new ActiveRequests<>() {
            @Override
            @Nullable
            BlockCause arrive(RequestMix.Draw request, int rate) {
                var demand = new ServiceSpec(
                        request.source, request.target, rate, Objects.requireNonNullElse(request.protection, usual));
                SearchResult outcome = search.setUp(demand);
                add(outcome instanceof SearchResult.Found found ? ledger.provision(demand, found) : null);
                return outcome instanceof SearchResult.Blocked blocked ? blocked.cause() : null;
            }

            @Override
            void release(Ledger.Entry entry) {
                ledger.release(entry);
            }
        };
    }

    static ActiveRequests<GroupReservation> groups(GroupProvisioner provisioner) {
        return new ActiveRequests<>() {
            @Override
            @Nullable
            BlockCause arrive(RequestMix.Draw request, int rate) {
                GroupReservation booking = provisioner.provision(new Group("", request.members, rate));
                add(booking.cause() == null ? booking : null);
                return booking.cause();
            }

            @Override
            void release(GroupReservation booking) {
                booking.release();
            }
        };
    }

    /** Adds one call, and returns why it is blocked, if it is. */
    abstract @Nullable BlockCause arrive(RequestMix.Draw request, int rate);

    abstract void release(T held);

    final void add(@Nullable T held) {
        inProgress.add(held);
    }

    final int count() {
        return inProgress.size();
    }

    /** The last call takes its place. */
    final void depart(int index) {
        int last = inProgress.size() - 1;
        T leaving = inProgress.set(index, inProgress.get(last));
        inProgress.remove(last);
        if (leaving != null) {
            release(leaving);
        }
    }
}
