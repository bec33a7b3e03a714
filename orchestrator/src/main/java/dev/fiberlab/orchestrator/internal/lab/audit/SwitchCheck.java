package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.Terminal;
import dev.fiberlab.path.internal.core.model.Node;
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
        switches.points.forEach(this::checkPoint);
        switches.crossConnects.forEach(this::checkConversion);
        switches.fabric.forEach(this::checkTransceivers);
        switches.loads.forEach(this::checkLoad);
    }

    private void checkPoint(TerminationPoint point, List<SwitchEntry<CrossConnect>> holders) {
        holders.forEach(holder -> checkExists(point, holder.item().owner()));
        boolean channel = point.terminal().isChannel();
        List<SwitchEntry<CrossConnect>> users = holders.stream()
                .filter(holder -> !channel || !Switches.isReserved(holder))
                .toList();
        if (users.size() > 1 && areOfOneTree(point, users)) {
            checkSplit(point, users);
        } else if (users.size() > 1 && (channel || !areSiblings(users)) && switches.exists(point)) {
            report(
                    channel ? Violation.Kind.WAVELENGTH_CLASH : Violation.Kind.TRANSCEIVER_CLASH,
                    switches.describe(point) + " is held by "
                            + users.stream()
                                    .map(user ->
                                            ViolationWording.owner(user.item().owner()))
                                    .collect(Collectors.joining(" and ")));
        }
    }

    /** On an output they must bring the same light. */
    private static boolean areOfOneTree(TerminationPoint point, List<SwitchEntry<CrossConnect>> users) {
        CrossConnect first = users.get(0).item();
        return !first.tree().isEmpty()
                && (point.side() == Side.INPUT || point.terminal().isChannel())
                && users.stream()
                        .allMatch(user -> user.item().tree().equals(first.tree())
                                && user.item().input().equals(first.input()));
    }

    private void checkSplit(TerminationPoint point, List<SwitchEntry<CrossConnect>> users) {
        List<Terminal> outputs =
                users.stream().map(user -> user.item().output()).distinct().toList();
        if (outputs.size() > 1 && !switches.topology.nodes().get(point.node()).splitting()) {
            report(
                    Violation.Kind.IMPOSSIBLE_SPLIT,
                    switches.describe(point) + " feeds " + outputs.size()
                            + " outputs, but that node cannot split light");
        }
        if (point.terminal().isTransceiver()
                && outputs.stream()
                                .map(output ->
                                        output.isChannel() ? output.channel().wavelength() : 0)
                                .distinct()
                                .count()
                        > 1) {
            report(Violation.Kind.IMPOSSIBLE_SPLIT, switches.describe(point) + " sends on several wavelengths");
        }
    }

    /** Different instances of one lightpath share a transmitter as a bridge, and a receiver behind a selector. */
    private static boolean areSiblings(List<SwitchEntry<CrossConnect>> users) {
        List<LspKey> owners =
                users.stream().map(user -> user.item().owner()).distinct().toList();
        return owners.size() == users.size()
                && owners.stream().map(LspKey::tunnel).distinct().count() == 1;
    }

    private void checkTransceivers(SwitchEntry<FabricEntry> held) {
        FabricEntry entry = held.item();
        if (entry.hasTransmitter()) {
            checkExists(TerminationPoint.ofTransceiver(held.node(), Side.INPUT, entry.transmitter()), entry.owner());
        }
        if (entry.hasReceiver()) {
            checkExists(TerminationPoint.ofTransceiver(held.node(), Side.OUTPUT, entry.receiver()), entry.owner());
        }
    }

    private void checkExists(TerminationPoint point, LspKey owner) {
        if (!switches.exists(point)) {
            report(
                    Violation.Kind.NO_SUCH_RESOURCE,
                    ViolationWording.owner(owner) + " uses " + switches.describe(point) + ", which does not exist");
        }
    }

    private void checkConversion(SwitchEntry<CrossConnect> held) {
        CrossConnect crossConnect = held.item();
        if (!crossConnect.input().isChannel() || !crossConnect.output().isChannel()) {
            return;
        }
        long in = Integer.toUnsignedLong(crossConnect.input().channel().wavelength());
        long out = Integer.toUnsignedLong(crossConnect.output().channel().wavelength());
        Node node = switches.topology.nodes().get(held.node());
        if (Math.abs(in - out) > node.conversion().range()) {
            report(
                    Violation.Kind.IMPOSSIBLE_CONVERSION,
                    ViolationWording.owner(crossConnect.owner()) + " changes from wavelength " + in + " to " + out
                            + " at " + node.id() + ", whose conversion is " + node.conversion());
        }
    }

    private void checkLoad(TerminationPoint transmitter, long load) {
        int capacity = switches.capacity(transmitter);
        if (load > capacity) {
            String lightpath = switches.on(transmitter).stream()
                    .findFirst()
                    .map(held -> ViolationWording.owner(held.item().owner()) + " from ")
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
