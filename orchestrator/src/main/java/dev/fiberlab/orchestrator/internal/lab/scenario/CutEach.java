package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sweep that tries every fault of a kind, one at a time. */
public final class CutEach {
    public static final List<String> KINDS = List.of("link", "srlg", "node");
    private static final String OFF = "false";
    public static final Setting<String> SETTING =
            Setting.of("cut_each", String.join("|", KINDS), CutEach::parse, TextNode::valueOf);

    private CutEach() {}

    /** Empty unless the sweep is asked for. */
    static List<Fault> faults(Settings settings, Topology topology) {
        String kind = settings.find(SETTING).orElse(OFF);
        if (kind.equals(OFF)) {
            return List.of();
        }
        if (topology.links().isEmpty()) {
            throw settings.error(SETTING, "the network has no link to cut");
        }
        FaultNames names = new FaultNames(topology);
        Stream<Fault> links =
                IntStream.range(0, topology.links().size()).mapToObj(link -> Fault.ofLink(topology, link));
        return switch (kind) {
            case "link" -> links.toList();
            case "srlg" ->
                Stream.concat(links, topology.srlgs().stream().map(names::ofSrlg))
                        .toList();
            default ->
                IntStream.range(0, topology.nodes().size())
                        .mapToObj(names::ofNode)
                        .filter(fault -> !fault.fibersByArc().isEmpty())
                        .toList();
        };
    }

    static void refuse(Settings settings, boolean given, String what) {
        if (given) {
            throw settings.error(
                    SETTING,
                    "cannot go with " + what + ", because every cut must start from the same fault-free state");
        }
    }

    private static String parse(String text) {
        return switch (Choices.fold(text)) {
            case "true", "yes", "on" -> "link";
            case OFF, "no", "off" -> OFF;
            default -> Choices.oneOf(KINDS, text);
        };
    }
}
