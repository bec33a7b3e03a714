package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.GroupOrder;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import dev.fiberlab.agent.internal.model.management.LightpathSnapshot;
import dev.fiberlab.agent.internal.model.switching.Channel;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.SwitchState;
import dev.fiberlab.agent.internal.model.switching.Terminal;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pce.TunnelId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all the switches hold, indexed by where light and traffic enter. It takes no number in them on trust. */
final class Switches {

    /** Where a connection's traffic enters a fabric: from a receiver or, without one, from the client. */
    private record Inlet(int node, LspKey owner, OptionalInt receiver) {}

    final NetworkSnapshot snapshot;
    final Topology topology;
    final ViolationWording wording;
    final List<SwitchEntry<CrossConnect>> crossConnects = new ArrayList<>();
    final List<SwitchEntry<FabricEntry>> fabric = new ArrayList<>();
    /** The cross-connects on each point that has any. */
    final Map<TerminationPoint, List<SwitchEntry<CrossConnect>>> points = new LinkedHashMap<>();
    /** The traffic units that the fabric sends to each transmitter. Reservations are not load. */
    final Map<TerminationPoint, Long> loads = new LinkedHashMap<>();

    /** The first cross-connect of each instance of a branch. */
    final Map<LspKey, SwitchEntry<CrossConnect>> branchRoots = new HashMap<>();

    private final Map<TunnelId, List<LspKey>> selections = new HashMap<>();
    private final Map<Inlet, SwitchEntry<FabricEntry>> inlets = new HashMap<>();
    private final Map<Integer, Set<Integer>> linksByNode = new HashMap<>();

    Switches(NetworkSnapshot snapshot) {
        this.snapshot = snapshot;
        topology = snapshot.topology();
        wording = new ViolationWording(topology);
        for (int link = 0; link < topology.links().size(); link++) {
            Link ends = topology.links().get(link);
            for (int node : List.of(ends.a(), ends.b())) {
                linksByNode.computeIfAbsent(node, unused -> new TreeSet<>()).add(link);
            }
        }
        for (int node = 0; node < topology.nodes().size(); node++) {
            SwitchState state = state(node);
            for (int i = 0; i < state.crossConnects().size(); i++) {
                addCrossConnect(new SwitchEntry<>(node, i, state.crossConnects().get(i)));
            }
            for (int i = 0; i < state.fabric().size(); i++) {
                addEntry(new SwitchEntry<>(node, i, state.fabric().get(i)));
            }
        }
    }

    private void addCrossConnect(SwitchEntry<CrossConnect> held) {
        crossConnects.add(held);
        if (isOfTree(held) && held.item().input().isTransceiver()) {
            branchRoots.put(held.item().owner(), held);
        }
        if (held.item().output().isTransceiver()) {
            addTail(held.item().owner(), held.item().mode());
        }
        for (Side side : Side.values()) {
            points.computeIfAbsent(
                            new TerminationPoint(held.node(), side, side.of(held.item())), unused -> new ArrayList<>())
                    .add(held);
        }
    }

    private void addEntry(SwitchEntry<FabricEntry> held) {
        fabric.add(held);
        FabricEntry entry = held.item();
        OptionalInt receiver = entry.hasReceiver() ? OptionalInt.of(entry.receiver()) : OptionalInt.empty();
        inlets.putIfAbsent(new Inlet(held.node(), entry.owner(), receiver), held);
        if (!entry.hasTransmitter()) {
            addTail(entry.owner(), entry.mode());
        } else if (entry.mode() != Mode.RESERVED) {
            loads.merge(
                    TerminationPoint.ofTransceiver(held.node(), Side.INPUT, entry.transmitter()),
                    Integer.toUnsignedLong(entry.rate()),
                    Long::sum);
        }
    }

    private void addTail(LspKey owner, Mode mode) {
        if (mode == Mode.THROUGH) {
            selections
                    .computeIfAbsent(owner.tunnel(), unused -> new ArrayList<>())
                    .add(owner);
        }
    }

    /** The instances of this one's tunnel whose traffic a tail end passes on. */
    List<LspKey> selected(LspKey instance) {
        return selections.getOrDefault(instance.tunnel(), List.of());
    }

    static boolean isOfTree(SwitchEntry<CrossConnect> held) {
        return !held.item().tree().isEmpty();
    }

    static boolean isReserved(SwitchEntry<CrossConnect> held) {
        return held.item().mode() == Mode.RESERVED;
    }

    /** The traffic units that a lightpath from this transmitter can carry. */
    int capacity(TerminationPoint transmitter) {
        return topology.capacity();
    }

    SwitchState state(int node) {
        return snapshot.speakers().get(node).switchState();
    }

    /** What the head ends say of their connections. */
    List<ConnectionSnapshot> connections() {
        return statuses().filter(status -> !isBranch(status)).toList();
    }

    List<ConnectionSnapshot> branches() {
        return statuses().filter(Switches::isBranch).toList();
    }

    Map<GroupOrder, List<ConnectionSnapshot>> legsByGroup() {
        return statuses()
                .filter(status -> status.order().isLeg())
                .collect(Collectors.groupingBy(
                        status -> status.order().group(), LinkedHashMap::new, Collectors.toList()));
    }

    private Stream<ConnectionSnapshot> statuses() {
        return snapshot.speakers().stream().flatMap(speaker -> speaker.connections().stream());
    }

    private static boolean isBranch(ConnectionSnapshot status) {
        return status.order().isBranch();
    }

    /** What the head ends say of their lightpaths that recover by themselves. */
    List<LightpathSnapshot> recoveringLightpaths() {
        return snapshot.speakers().stream()
                .flatMap(speaker -> speaker.lightpaths().stream())
                .toList();
    }

    Set<Integer> linksAt(int node) {
        return linksByNode.getOrDefault(node, Set.of());
    }

    /** The other end of one of the node's links. */
    int across(int node, int link) {
        return topology.links().get(link).otherEnd(node);
    }

    Hop hop(int from, Channel channel) {
        return new Hop(channel.link(), from, across(from, channel.link()), channel.fiber(), channel.slots());
    }

    List<SwitchEntry<CrossConnect>> on(TerminationPoint point) {
        return points.getOrDefault(point, List.of());
    }

    @Nullable
    SwitchEntry<FabricEntry> entry(int node, LspKey owner, OptionalInt receiver) {
        return inlets.get(new Inlet(node, owner, receiver));
    }

    boolean exists(TerminationPoint point) {
        Terminal terminal = point.terminal();
        if (terminal.isTransceiver()) {
            return isBelow(
                    terminal.transceiver(), topology.nodes().get(point.node()).transceivers());
        }
        Channel channel = terminal.channel();
        if (!linksAt(point.node()).contains(channel.link())) {
            return false;
        }
        Link link = topology.links().get(channel.link());
        return isBelow(channel.fiber(), link.fibers())
                && isBelow(channel.wavelength(), link.wavelengths())
                && (!link.oneWay() || point.node() == (point.side() == Side.OUTPUT ? link.a() : link.b()));
    }

    String describe(TerminationPoint point) {
        return wording.point(point);
    }

    private static boolean isBelow(int unsigned, int limit) {
        return Integer.toUnsignedLong(unsigned) < limit;
    }

    boolean isPinned(LspKey lightpath) {
        return lightpath.head() >= 0
                && lightpath.head() < topology.nodes().size()
                && snapshot.speakers().get(lightpath.head()).pinned().contains(lightpath.id());
    }
}
