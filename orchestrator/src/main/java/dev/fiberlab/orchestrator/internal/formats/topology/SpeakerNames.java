package dev.fiberlab.orchestrator.internal.formats.topology;

import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The names of the agents, and of the PCE, which is the speaker after the last node. */
public final class SpeakerNames {
    private static final String PCE = "PCE";

    private SpeakerNames() {}

    /** A node's id wins, so that in a network with a node called PCE, the PCE is {@code pce}. */
    public static int parse(Topology topology, String text) {
        var names = new TopologyNames(topology);
        boolean pce = !names.isNode(text) && Names.normalize(text).equalsIgnoreCase(PCE);
        return pce ? topology.nodes().size() : names.node(text);
    }

    /** The inverse of {@link #parse}. */
    public static String name(Topology topology, int speaker) {
        return speaker < topology.nodes().size()
                ? topology.nodes().get(speaker).id()
                : freeSpelling(
                        PCE,
                        word -> topology.nodes().stream()
                                .anyMatch(node -> node.id().equals(word)));
    }

    /** A keyword of three letters, in a case that the user has not taken for a name. */
    public static String freeSpelling(String keyword, Predicate<String> taken) {
        String lower = keyword.toLowerCase(Locale.ROOT);
        String upper = keyword.toUpperCase(Locale.ROOT);
        return Stream.of(keyword, lower, upper, upper.charAt(0) + lower.substring(1))
                .filter(taken.negate())
                .findFirst()
                .orElse(lower.charAt(0) + upper.substring(1));
    }
}
