package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A network whose connections are routed and counted by the product. */
final class Served {
    record Connection(ServiceSpec demand, SearchResult.Found found, Ledger.Entry entry) {}

    final NetworkState state;
    final Reserves reserves;
    final ProtectedSearch search;
    final List<Connection> connections = new ArrayList<>();
    private final Ledger ledger;

    Served(Topology topology, Engine engine) {
        state = new NetworkState(topology);
        reserves = new Reserves(Risks.of(topology));
        search = new ProtectedSearch(state, reserves, engine, new SplittableRandom(1));
        ledger = new Ledger(state, reserves);
    }

    SearchResult connect(int source, int target, int rate, Protection protection) {
        var demand = new ServiceSpec(source, target, rate, protection);
        SearchResult outcome = search.setUp(demand);
        if (outcome instanceof SearchResult.Found found) {
            connections.add(new Connection(demand, found, ledger.provision(demand, found)));
        }
        return outcome;
    }

    void release(int index) {
        ledger.release(connections.remove(index).entry());
    }
}
