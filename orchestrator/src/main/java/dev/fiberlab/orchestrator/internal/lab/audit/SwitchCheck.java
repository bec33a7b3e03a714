package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.orchestrator.internal.lab.audit.Switches.Socket;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What no switch may hold at any time, even in the middle of signaling. */
final class SwitchCheck {
    private final Switches switches;
    private final Consumer<Violation> found;

    SwitchCheck(Switches switches, Consumer<Violation> found) {
        this.switches = switches;
        this.found = found;
    }

    void run() {
        switches.sockets.forEach(this::checkSocket);
        switches.crossConnects.forEach(this::checkConversion);
        switches.fabric.forEach(this::checkTransceivers);
        switches.loads.forEach(this::checkLoad);
    }

    private void checkSocket(Socket socket, List<SwitchEntry<CrossConnect>> holders) {
        holders.forEach(holder -> checkExists(socket, holder.item().getOwner()));
        boolean channel = socket.terminal().hasChannel();
        List<SwitchEntry<CrossConnect>> users = holders.stream()
                .filter(holder -> !channel || !Switches.isReserved(holder))
                .toList();
        if (users.size() > 1 && areOfOneTree(socket, users)) {
            checkSplit(socket, users);
        } else if (users.size() > 1 && (channel || !areSiblings(users)) && switches.exists(socket)) {
            report(
                    channel ? Violation.Kind.WAVELENGTH_CLASH : Violation.Kind.TRANSCEIVER_CLASH,
                    switches.describe(socket) + " is held by "
                            + users.stream()
                                    .map(user ->
                                            ViolationWording.owner(user.item().getOwner()))
                                    .collect(Collectors.joining(" and ")));
        }
    }

    /** On an output they must bring the same light. */
    private static boolean areOfOneTree(Socket socket, List<SwitchEntry<CrossConnect>> users) {
        CrossConnect first = users.get(0).item();
        return !first.getTree().isEmpty()
                && (socket.side() == Side.INPUT || socket.terminal().hasChannel())
                && users.stream()
                        .allMatch(user -> user.item().getTree().equals(first.getTree())
                                && user.item().getInput().equals(first.getInput()));
    }

    private void checkSplit(Socket socket, List<SwitchEntry<CrossConnect>> users) {
        List<Terminal> outputs =
                users.stream().map(user -> user.item().getOutput()).distinct().toList();
        if (outputs.size() > 1 && !switches.topology.nodes().get(socket.node()).splitting()) {
            report(
                    Violation.Kind.IMPOSSIBLE_SPLIT,
                    switches.describe(socket) + " feeds " + outputs.size()
                            + " outputs, but that node cannot split light");
        }
        if (socket.terminal().hasTransceiver()
                && outputs.stream()
                                .map(output -> output.getChannel().getWavelength())
                                .distinct()
                                .count()
                        > 1) {
            report(Violation.Kind.IMPOSSIBLE_SPLIT, switches.describe(socket) + " sends on several wavelengths");
        }
    }

    /** Different instances of one lightpath share a transmitter as a bridge, and a receiver behind a selector. */
    private static boolean areSiblings(List<SwitchEntry<CrossConnect>> users) {
        List<LspKey> owners =
                users.stream().map(user -> user.item().getOwner()).distinct().toList();
        return owners.size() == users.size()
                && owners.stream().map(TunnelKey::of).distinct().count() == 1;
    }

    private void checkTransceivers(SwitchEntry<FabricEntry> held) {
        FabricEntry entry = held.item();
        if (entry.hasTransmitter()) {
            checkExists(Switches.transceiver(held.node(), Side.INPUT, entry.getTransmitter()), entry.getOwner());
        }
        if (entry.hasReceiver()) {
            checkExists(Switches.transceiver(held.node(), Side.OUTPUT, entry.getReceiver()), entry.getOwner());
        }
    }

    private void checkExists(Socket socket, LspKey owner) {
        if (!switches.exists(socket)) {
            report(
                    Violation.Kind.NO_SUCH_RESOURCE,
                    ViolationWording.owner(owner) + " uses " + switches.describe(socket) + ", which does not exist");
        }
    }

    private void checkConversion(SwitchEntry<CrossConnect> held) {
        CrossConnect crossConnect = held.item();
        if (!crossConnect.getInput().hasChannel() || !crossConnect.getOutput().hasChannel()) {
            return;
        }
        long in = Integer.toUnsignedLong(crossConnect.getInput().getChannel().getWavelength());
        long out = Integer.toUnsignedLong(crossConnect.getOutput().getChannel().getWavelength());
        Node node = switches.topology.nodes().get(held.node());
        if (Math.abs(in - out) > node.conversion().range()) {
            report(
                    Violation.Kind.IMPOSSIBLE_CONVERSION,
                    ViolationWording.owner(crossConnect.getOwner()) + " changes from wavelength " + in + " to " + out
                            + " at " + node.id() + ", whose conversion is " + node.conversion());
        }
    }

    private void checkLoad(Socket transmitter, long load) {
        int capacity = switches.topology.capacity();
        if (load > capacity) {
            String lightpath = switches.on(transmitter).stream()
                    .findFirst()
                    .map(held -> ViolationWording.owner(held.item().getOwner()) + " from ")
                    .orElse("");
            report(
                    Violation.Kind.OVERFULL_LIGHTPATH,
                    lightpath + switches.describe(transmitter) + " carries " + load + " units, but holds " + capacity);
        }
    }

    private void report(Violation.Kind kind, String message) {
        found.accept(new Violation(kind, message));
    }
}
