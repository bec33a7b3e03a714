package dev.fiberlab.orchestrator.internal.lab.report;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.formats.topology.SpeakerNames;
import dev.fiberlab.orchestrator.internal.lab.measurement.ControlFaultCounts;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the numbers that agents use back into users' names. */
public record DisplayNames(Topology topology) {
    /** As reports and the API spell a constant: {@code LINK_DOWN} is {@code link_down}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public String node(int node) {
        return SpeakerNames.name(topology, node);
    }

    public String link(int link) {
        return link < topology.links().size() ? topology.links().get(link).id() : "PCE";
    }

    /** The link that an error is about, if it is about one. */
    public Optional<String> link(ErrorSpec error) {
        return switch (error.code()) {
            case LINK_DOWN, FIBER_DOWN, NO_WAVELENGTH -> Optional.of(link(error.link()));
            default -> Optional.empty();
        };
    }

    /** The link that a fault of this name cuts whole, if it is that kind. */
    public Optional<Link> wholeLink(String fault) {
        return topology.links().stream().filter(link -> link.id().equals(fault)).findFirst();
    }

    /** The link that the event cuts or repairs whole, if it is that kind. */
    public Optional<Link> wholeLink(Event event) {
        return event.kind() == Event.Kind.CUT || event.kind() == Event.Kind.REPAIR
                ? wholeLink(event.fault())
                : Optional.empty();
    }

    /** What is wrong with the control plane now, as a phrase that can follow "because of". */
    public String trouble(ControlFaultCounts control) {
        List<String> parts = Stream.concat(
                        control.dead().stream().map(speaker -> "the crash of " + node(speaker)),
                        control.impairments().stream()
                                .map(name -> (name.startsWith("control of") ? "the impaired " : "the ") + name))
                .toList();
        return parts.isEmpty() ? "a fault of the control plane" : String.join("; ", parts);
    }

    /** The nodes that the light passes. A bar stands where one lightpath ends and the next begins. */
    public String route(Route route) {
        return route.segments().stream()
                .map(segment -> node(segment.source())
                        + segment.hops().stream()
                                .map(hop -> " > " + node(hop.to()))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(" | "));
    }
}
