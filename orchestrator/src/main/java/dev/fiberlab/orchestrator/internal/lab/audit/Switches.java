package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionStatus;
import dev.fiberlab.proto.internal.ManagementProto.LightpathStatus;
import dev.fiberlab.proto.internal.RouteProto.GroupLeg;
import dev.fiberlab.proto.internal.RouteProto.GroupOrder;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.SwitchProto.Channel;
import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import dev.fiberlab.proto.internal.SwitchProto.SwitchState;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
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
    /** One input or output of one switch. */
    record Socket(int node, Side side, Terminal terminal) {}

    /** Where a connection's traffic enters a fabric: from a receiver or, without one, from the client. */
    private record Inlet(int node, LspKey owner, OptionalInt receiver) {}

    final NetworkSnapshot snapshot;
    final Topology topology;
    final ViolationWording wording;
    final List<SwitchEntry<CrossConnect>> crossConnects = new ArrayList<>();
    final List<SwitchEntry<FabricEntry>> fabric = new ArrayList<>();
    /** The cross-connects on each socket that has any. */
    final Map<Socket, List<SwitchEntry<CrossConnect>>> sockets = new LinkedHashMap<>();
    /** The traffic units that the fabric sends to each transmitter. Reservations are not load. */
    final Map<Socket, Long> loads = new LinkedHashMap<>();

    /** The first cross-connect of each instance of a branch. */
    final Map<LspKey, SwitchEntry<CrossConnect>> branchRoots = new HashMap<>();

    private final Map<TunnelKey, List<LspKey>> selections = new HashMap<>();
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
            for (int i = 0; i < state.getCrossConnectsCount(); i++) {
                addCrossConnect(new SwitchEntry<>(node, i, state.getCrossConnects(i)));
            }
            for (int i = 0; i < state.getFabricCount(); i++) {
                addEntry(new SwitchEntry<>(node, i, state.getFabric(i)));
            }
        }
    }

    private void addCrossConnect(SwitchEntry<CrossConnect> held) {
        crossConnects.add(held);
        if (isOfTree(held) && held.item().getInput().hasTransceiver()) {
            branchRoots.put(held.item().getOwner(), held);
        }
        if (held.item().getOutput().hasTransceiver()) {
            addTail(held.item().getOwner(), held.item().getMode());
        }
        for (Side side : Side.values()) {
            sockets.computeIfAbsent(new Socket(held.node(), side, side.of(held.item())), unused -> new ArrayList<>())
                    .add(held);
        }
    }

    private void addEntry(SwitchEntry<FabricEntry> held) {
        fabric.add(held);
        FabricEntry entry = held.item();
        OptionalInt receiver = entry.hasReceiver() ? OptionalInt.of(entry.getReceiver()) : OptionalInt.empty();
        inlets.putIfAbsent(new Inlet(held.node(), entry.getOwner(), receiver), held);
        if (!entry.hasTransmitter()) {
            addTail(entry.getOwner(), entry.getMode());
        } else if (entry.getMode() != Mode.RESERVED) {
            loads.merge(
                    transceiver(held.node(), Side.INPUT, entry.getTransmitter()),
                    Integer.toUnsignedLong(entry.getRate()),
                    Long::sum);
        }
    }

    private void addTail(LspKey owner, Mode mode) {
        if (mode == Mode.THROUGH) {
            selections
                    .computeIfAbsent(TunnelKey.of(owner), unused -> new ArrayList<>())
                    .add(owner);
        }
    }

    /** The instances of this one's family whose traffic a tail end passes on. */
    List<LspKey> selected(LspKey instance) {
        return selections.getOrDefault(TunnelKey.of(instance), List.of());
    }

    static boolean isOfTree(SwitchEntry<CrossConnect> held) {
        return !held.item().getTree().isEmpty();
    }

    static boolean isReserved(SwitchEntry<CrossConnect> held) {
        return held.item().getMode() == Mode.RESERVED;
    }

    static Socket transceiver(int node, Side side, int number) {
        return new Socket(
                node, side, Terminal.newBuilder().setTransceiver(number).build());
    }

    SwitchState state(int node) {
        return snapshot.speakers().get(node).getSwitchState();
    }

    /** What the head ends say of their connections. */
    List<ConnectionStatus> connections() {
        return statuses().filter(status -> !isBranch(status)).toList();
    }

    List<ConnectionStatus> branches() {
        return statuses().filter(Switches::isBranch).toList();
    }

    Map<GroupOrder, List<ConnectionStatus>> legsByGroup() {
        return statuses()
                .filter(status -> status.getOrder().hasLeg())
                .collect(Collectors.groupingBy(
                        status -> status.getOrder().getLeg().getGroup(), LinkedHashMap::new, Collectors.toList()));
    }

    private Stream<ConnectionStatus> statuses() {
        return snapshot.speakers().stream().flatMap(speaker -> speaker.getConnectionsList().stream());
    }

    private static boolean isBranch(ConnectionStatus status) {
        return status.getOrder().getLeg().getShape() == GroupLeg.Shape.BRANCH;
    }

    /** What the head ends say of their lightpaths that recover by themselves. */
    List<LightpathStatus> recoveringLightpaths() {
        return snapshot.speakers().stream()
                .flatMap(speaker -> speaker.getLightpathsList().stream())
                .toList();
    }

    Set<Integer> linksAt(int node) {
        return linksByNode.getOrDefault(node, Set.of());
    }

    /** The other end of one of the node's links. */
    int across(int node, int link) {
        return topology.links().get(link).otherEnd(node);
    }

    RouteHop hop(int from, Channel channel) {
        return RouteHop.newBuilder()
                .setLink(channel.getLink())
                .setFrom(from)
                .setTo(across(from, channel.getLink()))
                .setFiber(channel.getFiber())
                .setWavelength(channel.getWavelength())
                .build();
    }

    List<SwitchEntry<CrossConnect>> on(Socket socket) {
        return sockets.getOrDefault(socket, List.of());
    }

    @Nullable
    SwitchEntry<FabricEntry> entry(int node, LspKey owner, OptionalInt receiver) {
        return inlets.get(new Inlet(node, owner, receiver));
    }

    boolean exists(Socket socket) {
        Terminal terminal = socket.terminal();
        if (terminal.hasTransceiver()) {
            return isBelow(
                    terminal.getTransceiver(),
                    topology.nodes().get(socket.node()).transceivers());
        }
        Channel channel = terminal.getChannel();
        if (!terminal.hasChannel() || !linksAt(socket.node()).contains(channel.getLink())) {
            return false;
        }
        Link link = topology.links().get(channel.getLink());
        return isBelow(channel.getFiber(), link.fibers())
                && isBelow(channel.getWavelength(), link.wavelengths())
                && (!link.oneWay() || socket.node() == (socket.side() == Side.OUTPUT ? link.a() : link.b()));
    }

    String describe(Socket socket) {
        return wording.socket(socket);
    }

    private static boolean isBelow(int unsigned, int limit) {
        return Integer.toUnsignedLong(unsigned) < limit;
    }

    boolean isPinned(LspKey lightpath) {
        return lightpath.getHead() >= 0
                && lightpath.getHead() < topology.nodes().size()
                && snapshot.speakers().get(lightpath.getHead()).getPinnedList().contains(lightpath.getId());
    }
}
