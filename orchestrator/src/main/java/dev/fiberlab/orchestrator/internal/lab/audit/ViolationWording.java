package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SwitchProto.Channel;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Turns numbers into the user's names. A number that names nothing is shown as {@code #7}. */
final class ViolationWording {
    private final Topology topology;

    ViolationWording(Topology topology) {
        this.topology = topology;
    }

    String node(int node) {
        return node >= 0 && node < topology.nodes().size()
                ? topology.nodes().get(node).id()
                : unknown(node);
    }

    String speaker(int speaker) {
        return speaker == topology.nodes().size() ? "the PCE" : node(speaker);
    }

    String link(int link) {
        return link >= 0 && link < topology.links().size()
                ? topology.links().get(link).id()
                : unknown(link);
    }

    String socket(Switches.Socket socket) {
        return terminal(socket.side(), socket.terminal()) + " at " + node(socket.node());
    }

    private String terminal(Side side, Terminal terminal) {
        Channel channel = terminal.getChannel();
        return switch (terminal.getKindCase()) {
            case CHANNEL ->
                (side == Side.INPUT ? "incoming" : "outgoing") + " wavelength "
                        + Integer.toUnsignedString(channel.getWavelength()) + " of fiber "
                        + Integer.toUnsignedString(channel.getFiber()) + " of link " + link(channel.getLink());
            case TRANSCEIVER ->
                (side == Side.INPUT ? "transmitter " : "receiver ")
                        + Integer.toUnsignedString(terminal.getTransceiver());
            case KIND_NOT_SET -> side == Side.INPUT ? "a blank input" : "a blank output";
        };
    }

    /** The instance tells a leftover from its successor, which has the same id. */
    static String owner(LspKey owner) {
        return word(owner.getLayer()) + " " + owner.getId() + " (instance " + Long.toUnsignedString(owner.getInstance())
                + ")";
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The numbers of the fibers whose bits are set. */
    static List<Integer> fibers(long bits) {
        return BitSet.valueOf(new long[] {bits}).stream().boxed().toList();
    }

    private static String unknown(int number) {
        return "#" + Integer.toUnsignedString(number);
    }
}
