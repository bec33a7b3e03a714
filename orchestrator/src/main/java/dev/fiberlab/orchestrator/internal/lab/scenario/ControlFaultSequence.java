package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.topology.SpeakerNames;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows the faults of the control plane in the order they happen, in a file or on a running lab, and throws {@link
 * BadInputException} at an order that could do nothing.
 */
public final class ControlFaultSequence {
    private static final String ALL = "all";

    private final Topology topology;
    private final TopologyNames names;
    private final BiConsumer<String, JsonNode> record;
    private final Set<Integer> dead = new HashSet<>();

    /** By the text that heals it. */
    private final Map<String, ControlFault.Impairment> noisy = new LinkedHashMap<>();

    /** By the links that it silences, so that either side names it. */
    private final Map<Set<Integer>, ControlFault.Impairment> partitions = new LinkedHashMap<>();

    /** Hands each order for channels to {@code record}, as the key and value of an event. */
    ControlFaultSequence(Topology topology, BiConsumer<String, JsonNode> record) {
        this.topology = topology;
        this.record = record;
        names = new TopologyNames(topology);
    }

    /** Only checks, since a speaker can also die without an order. */
    public ControlFault.Crash crash(String text) {
        ControlFault.Crash crash = crashOf(text);
        if (dead.contains(crash.speaker())) {
            throw new BadInputException(Names.quote(crash.name()) + " is dead already");
        }
        return crash;
    }

    /** Only checks, as {@link #crash} does. */
    public ControlFault.Crash restart(String text) {
        ControlFault.Crash crash = crashOf(text);
        if (!dead.contains(crash.speaker())) {
            throw new BadInputException(Names.quote(crash.name()) + " is not dead, so it cannot be restarted");
        }
        return crash;
    }

    private ControlFault.Crash crashOf(String text) {
        int speaker = SpeakerNames.parse(topology, text);
        return new ControlFault.Crash(SpeakerNames.name(topology, speaker), speaker);
    }

    /** Returns whether that is a change. */
    boolean setDead(int speaker, boolean isDead) {
        return isDead ? dead.add(speaker) : dead.remove(speaker);
    }

    public ControlFault.Impairment impair(String link, ChannelImpairment noise) {
        String target = target(link);
        if (noise.equals(ChannelImpairment.NONE)) {
            throw new BadInputException("every effect is 0, so this would impair nothing; 'heal' ends an impairment");
        }
        var impairment = names.isLink(target)
                ? new ControlFault.Impairment("control of " + target, Set.of(names.link(target)), noise)
                : new ControlFault.Impairment(
                        "control of every link",
                        topology.linksWhere(any -> true).collect(Collectors.toSet()),
                        noise);
        if (impairment.links().isEmpty()) {
            throw new BadInputException("the network has no link to impair");
        }
        if (noisy.putIfAbsent(target, impairment) != null) {
            throw new BadInputException(Names.quote(target) + " is impaired already; heal it first");
        }
        record.accept(
                "impair",
                ImpairmentSettings.write(
                        noise, JsonNodeFactory.instance.objectNode().put("link", target)));
        return impairment;
    }

    public ControlFault.Impairment heal(String link) {
        String target = target(link);
        ControlFault.Impairment impairment = noisy.remove(target);
        if (impairment == null) {
            throw new BadInputException(Names.quote(target) + " is not impaired"
                    + (noisy.isEmpty() ? "" : "; 'heal' names what was impaired: " + String.join(", ", noisy.keySet()))
                    + (partitions.isEmpty() ? "" : "; 'rejoin' ends a partition"));
        }
        record.accept("heal", TextNode.valueOf(target));
        return impairment;
    }

    /** A link's id, or the word for all links. */
    private String target(String text) {
        return !names.isLink(text) && Choices.fold(text).equals(ALL)
                ? SpeakerNames.freeSpelling(ALL, names::isLink)
                : topology.links().get(names.link(text)).id();
    }

    public ControlFault.Impairment partition(List<String> nodes) {
        List<String> side = side(nodes);
        var partition = new ControlFault.Impairment(
                "partition of " + String.join(", ", side), border(side), ChannelImpairment.SILENCE);
        if (partition.links().isEmpty()) {
            throw new BadInputException("no link joins these nodes to any other; name one side of the partition");
        }
        ControlFault.Impairment earlier = partitions.putIfAbsent(partition.links(), partition);
        if (earlier != null) {
            throw new BadInputException("the " + earlier.name() + " is in place already");
        }
        recordSide("partition", side);
        return partition;
    }

    public ControlFault.Impairment rejoin(List<String> nodes) {
        List<String> side = side(nodes);
        ControlFault.Impairment partition = partitions.remove(border(side));
        if (partition == null) {
            throw new BadInputException("there is no partition of " + String.join(", ", side)
                    + partitions.values().stream()
                            .map(other -> "; there is a " + other.name())
                            .collect(Collectors.joining()));
        }
        recordSide("rejoin", side);
        return partition;
    }

    /** In the order of the network. */
    private List<String> side(List<String> nodes) {
        if (nodes.isEmpty()) {
            throw new BadInputException("name the nodes on one side of the partition");
        }
        return nodes.stream()
                .map(names::node)
                .distinct()
                .sorted()
                .map(node -> topology.nodes().get(node).id())
                .toList();
    }

    private Set<Integer> border(List<String> side) {
        Set<Integer> inside = side.stream().map(names::node).collect(Collectors.toSet());
        return topology.linksLeaving(inside).collect(Collectors.toSet());
    }

    private void recordSide(String kind, List<String> side) {
        ArrayNode json = JsonNodeFactory.instance.arrayNode();
        side.forEach(json::add);
        record.accept(kind, json);
    }

    /** Those that have not ended. */
    public List<ControlFault.Impairment> impairments() {
        return Stream.concat(noisy.values().stream(), partitions.values().stream())
                .toList();
    }
}
