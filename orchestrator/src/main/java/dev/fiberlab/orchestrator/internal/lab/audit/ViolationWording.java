package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.Channel;
import dev.fiberlab.agent.internal.model.switching.Terminal;
import dev.fiberlab.path.internal.core.model.Topology;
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

    String point(TerminationPoint point) {
        return terminal(point.side(), point.terminal()) + " at " + node(point.node());
    }

    private String terminal(Side side, Terminal terminal) {
        if (terminal instanceof Channel channel) {
            return (side == Side.INPUT ? "incoming" : "outgoing") + " wavelength "
                    + Integer.toUnsignedString(channel.wavelength()) + " of fiber "
                    + Integer.toUnsignedString(channel.fiber()) + " of link " + link(channel.link());
        }
        return (side == Side.INPUT ? "transmitter " : "receiver ") + Integer.toUnsignedString(terminal.transceiver());
    }

    /** The instance tells a leftover from its successor, which has the same id. */
    static String owner(LspKey owner) {
        return word(owner.layer()) + " " + owner.id() + " (instance " + Long.toUnsignedString(owner.instance()) + ")";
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
