package dev.fiberlab.path.internal.core.protection;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out from the connections alone what the network must look like, and holds the state to that. */
final class ProtectionChecker {
    private final Served served;
    private final NetworkState state;
    private final Topology topology;
    /** By handle, the backup hops that a lightpath was made with. */
    private final Map<Integer, List<Hop>> backups = new HashMap<>();

    ProtectionChecker(Served served) {
        this.served = served;
        state = served.state;
        topology = state.topology();
    }

    void noteNewest() {
        Served.Connection newest = served.connections.get(served.connections.size() - 1);
        newest.backup().forEach(handle -> backups.put(handle, List.of()));
        for (int i = 0; i < newest.found().route().size(); i++) {
            if (newest.found().route().segment(i).isNew()) {
                backups.put(
                        newest.working().get(i),
                        newest.found().route().segment(i).backup());
            }
        }
    }

    void check() {
        Map<Integer, Set<Optional<Protection>>> classes = new HashMap<>();
        Map<Integer, Integer> loads = new HashMap<>();
        Map<Integer, Map<String, Integer>> calls = new HashMap<>();
        for (Served.Connection connection : served.connections) {
            ServiceSpec demand = connection.demand();
            Protection protection = demand.protection();
            Set<String> risks = risksOfChain(connection.working(), demand);
            List<Integer> backup = connection.backup();
            assertThat(!backup.isEmpty()).isEqualTo(protection.hasBackup() && !protection.lightpathLevel());
            if (!backup.isEmpty()) {
                assertThat(risksOfChain(backup, demand)).doesNotContainAnyElementsOf(risks);
                addTarget(risks, demand.protection(), demand.target());
            } else if (protection.hasBackup() && protection.diversity() == Diversity.NODE) {
                assertThat(connection.working()).hasSize(1);
            }
            for (int handle : Stream.concat(connection.working().stream(), backup.stream())
                    .toList()) {
                classes.computeIfAbsent(handle, unused -> new HashSet<>())
                        .add(Optional.of(protection).filter(Protection::lightpathLevel));
                Map<String, Integer> byRisk = calls.computeIfAbsent(handle, unused -> new HashMap<>());
                if (protection.shares() && backup.contains(handle)) {
                    risks.forEach(risk -> byRisk.merge(risk, demand.rate(), Integer::sum));
                } else {
                    loads.merge(handle, demand.rate(), Integer::sum);
                }
            }
        }
        assertThat(state.lightpathCount()).isEqualTo(classes.size());
        calls.forEach((handle, byRisk) -> assertThat(state.freeCapacity(handle))
                .isNotNegative()
                .isEqualTo(topology.capacity()
                        - loads.getOrDefault(handle, 0)
                        - byRisk.values().stream().reduce(0, Math::max)));
        assertThat(classes.values()).allMatch(ofOne -> ofOne.size() == 1);
        checkChannels(classes);
        for (int node = 0; node < state.nodeCount(); node++) {
            int at = node;
            long all = topology.nodes().get(node).transceivers();
            assertThat((long) state.freeTransmitters(node))
                    .isNotNegative()
                    .isEqualTo(all
                            - classes.keySet().stream()
                                    .filter(handle -> state.source(handle) == at)
                                    .count());
            assertThat((long) state.freeReceivers(node))
                    .isNotNegative()
                    .isEqualTo(all
                            - classes.keySet().stream()
                                    .filter(handle -> state.target(handle) == at)
                                    .count());
        }
    }

    private void checkChannels(Map<Integer, Set<Optional<Protection>>> classes) {
        List<Hop> owned = new ArrayList<>();
        Map<Hop, List<String>> shared = new HashMap<>();
        classes.forEach((handle, ofOne) -> {
            List<Hop> hops = state.hops(handle);
            checkLight(hops, state.source(handle), state.target(handle));
            owned.addAll(hops);
            ofOne.iterator().next().filter(Protection::hasBackup).ifPresent(protection -> {
                List<Hop> backup = requireNonNull(backups.get(handle));
                checkLight(backup, state.source(handle), state.target(handle));
                Set<String> risks = Meshes.risks(topology, protection.diversity(), Meshes.arcs(topology, hops));
                assertThat(Meshes.risks(topology, protection.diversity(), Meshes.arcs(topology, backup)))
                        .doesNotContainAnyElementsOf(risks);
                addTarget(risks, protection, hops.get(hops.size() - 1).to());
                if (protection.shares()) {
                    backup.forEach(hop -> shared.computeIfAbsent(hop, unused -> new ArrayList<>())
                            .addAll(risks));
                } else {
                    owned.addAll(backup);
                }
            });
        });
        shared.values().forEach(risks -> assertThat(risks).doesNotHaveDuplicates());
        owned.addAll(shared.keySet());
        List<Hop> taken = new ArrayList<>();
        for (int arc = 0; arc < topology.arcLimit(); arc++) {
            Link link = topology.links().get(arc / 2);
            for (int channel = 0; topology.hasArc(arc) && channel < link.fibers() * link.wavelengths(); channel++) {
                var hop = topology.hop(arc, channel / link.wavelengths(), channel % link.wavelengths());
                if (!state.isChannelFree(state.pack(hop))) {
                    taken.add(hop);
                }
                assertThat(state.sharers(state.pack(hop)) != null).isEqualTo(shared.containsKey(hop));
            }
        }
        owned.sort(Comparator.comparingLong(state::pack));
        assertThat(owned).isEqualTo(taken);
    }

    private void checkLight(List<Hop> hops, int source, int target) {
        checkPath(Meshes.arcs(topology, hops), source, target);
        assertThat(hops.stream().map(Hop::to)).doesNotHaveDuplicates().doesNotContain(source);
        for (int i = 1; i < hops.size(); i++) {
            Conversion conversion = topology.nodes().get(hops.get(i).from()).conversion();
            assertThat(conversion.allows(
                            hops.get(i - 1).wavelength(), hops.get(i).wavelength()))
                    .isTrue();
        }
    }

    private void checkPath(List<Integer> arcs, int source, int target) {
        int node = source;
        for (int arc : arcs) {
            assertThat(topology.from(arc)).isEqualTo(node);
            node = topology.to(arc);
        }
        assertThat(node).isEqualTo(target);
    }

    /** Its loss activates the backup too. */
    private static void addTarget(Set<String> risks, Protection protection, int target) {
        if (protection.diversity() == Diversity.NODE) {
            risks.add("node " + target);
        }
    }

    private Set<String> risksOfChain(List<Integer> handles, ServiceSpec demand) {
        List<Integer> arcs = Meshes.arcs(
                topology,
                handles.stream().flatMap(handle -> state.hops(handle).stream()).toList());
        checkPath(arcs, demand.source(), demand.target());
        return Meshes.risks(topology, demand.protection().diversity(), arcs);
    }
}
