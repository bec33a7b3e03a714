package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A network whose connections are routed and counted by the product. */
final class Served {
    record Connection(ServiceSpec demand, SearchResult.Found found, List<Reservation> reservations) {
        List<Integer> working() {
            return handles(0);
        }

        List<Integer> backup() {
            return reservations.size() == 1 ? List.of() : handles(1);
        }

        private List<Integer> handles(int index) {
            return reservations.get(index).chain().stream()
                    .map(LightpathAccount::handle)
                    .toList();
        }
    }

    final NetworkState state;

    final ProtectedSearch search;
    final List<Connection> connections = new ArrayList<>();
    final Ledger ledger;

    Served(Topology topology, Engine engine) {
        ledger = new Ledger(topology);
        state = ledger.state();
        search = new ProtectedSearch(ledger, engine, new SplittableRandom(1));
    }

    SearchResult connect(int source, int target, int rate, Protection protection) {
        var demand = new ServiceSpec(source, target, rate, protection);
        SearchResult outcome = search.setUp(demand);
        if (outcome instanceof SearchResult.Found found) {
            connections.add(new Connection(demand, found, ledger.provision(0, demand, found.route(), found.backup())));
        }
        return outcome;
    }

    void release(int index) {
        connections.remove(index).reservations().forEach(ledger::release);
    }
}
