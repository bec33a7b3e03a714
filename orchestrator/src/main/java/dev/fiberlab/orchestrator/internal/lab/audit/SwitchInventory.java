package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.path.internal.core.model.Lightpath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the switches hold, for people to look at. It follows the light as the audit does, and judges nothing. */
public final class SwitchInventory {
    private final TracedRoutes routes;

    /** One entry of one switch. Exactly one of the two is present. */
    public record Entry(
            int node,
            @Nullable FabricEntry fabric,
            @Nullable CrossConnect crossConnect) {}

    /** The defect says where the working path has no light or goes astray, and is empty if it is sound. */
    public record Paths(List<Entry> working, String defect, List<Entry> backup) {}

    /** A lightpath. Its load is the traffic units that the fabric sends into it, for these connections. */
    public record LitLightpath(String id, Lightpath lightpath, long load, List<String> connections) {}

    public SwitchInventory(NetworkSnapshot snapshot) {
        routes = new TracedRoutes(snapshot);
    }

    /** Empty unless its head end has the connection up. */
    public Optional<Paths> connection(String id) {
        return routes.branches.stream()
                .filter(branch -> branch.status.order().id().equals(id))
                .findFirst()
                .map(branch -> new Paths(
                        branch.crossConnects.stream()
                                .map(held -> new Entry(held.node(), null, held.item()))
                                .toList(),
                        branch.violation().map(Violation::message).orElse(""),
                        List.of()))
                .or(() -> chain(id));
    }

    private Optional<Paths> chain(String id) {
        return routes.working.stream()
                .filter(trace -> trace.status.order().id().equals(id))
                .findFirst()
                .map(trace -> new Paths(
                        entries(trace),
                        trace.fault().orElse(""),
                        Optional.ofNullable(routes.backups.get(trace))
                                .map(SwitchInventory::entries)
                                .orElse(List.of())));
    }

    private static List<Entry> entries(TracedConnection trace) {
        List<Entry> path = new ArrayList<>();
        Iterator<TracedLightpath> chain = trace.chain.iterator();
        for (SwitchEntry<FabricEntry> entry : trace.entries) {
            path.add(new Entry(entry.node(), entry.item(), null));
            if (chain.hasNext()) {
                chain.next().crossConnects().forEach(held -> path.add(new Entry(held.node(), null, held.item())));
            }
        }
        return path;
    }

    public List<LitLightpath> lightpaths() {
        Map<TerminationPoint, Set<String>> connections = new HashMap<>();
        for (SwitchEntry<FabricEntry> held : routes.switches.fabric) {
            if (held.item().hasTransmitter() && held.item().mode() != Mode.RESERVED) {
                connections
                        .computeIfAbsent(
                                TerminationPoint.ofTransceiver(
                                        held.node(), Side.INPUT, held.item().transmitter()),
                                unused -> new TreeSet<>(StateDocument.ID_ORDER))
                        .add(held.item().owner().id());
            }
        }
        return routes.lightpaths.complete().stream()
                .map(lightpath -> new LitLightpath(
                        lightpath.owner().id(),
                        Lightpath.of(
                                lightpath.hops(),
                                routes.lightpaths.backupHops(lightpath),
                                routes.switches.capacity(lightpath.transmitter())),
                        routes.switches.loads.getOrDefault(lightpath.transmitter(), 0L),
                        List.copyOf(connections.getOrDefault(lightpath.transmitter(), Set.of()))))
                .sorted(Comparator.comparing(LitLightpath::id, StateDocument.ID_ORDER))
                .toList();
    }

    /** How many of the channels that leave a node over a link are in use or reserved. */
    public int channelsUsed(int node, int link) {
        return (int) routes.switches.state(node).crossConnects().stream()
                .map(CrossConnect::output)
                .filter(output -> output.isChannel() && output.channel().link() == link)
                .distinct()
                .count();
    }
}
