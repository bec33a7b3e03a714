package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.RawDemand;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.LinkEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.NodeEntry;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Makes a network of the entries of another tool's file, with the same guesses whatever the format. */
final class NetworkImport {
    private static final double GUESSED_KM = 100;

    private NetworkImport() {}

    /** The last step of a reader: once the network stands, {@code warnings} is told of all the guesses. */
    static LoadedTopology of(
            Location whole,
            String name,
            NetworkEntries entries,
            TopologyOverrides overrides,
            DeferredWarnings guesses,
            Consumer<String> warnings) {
        TopologyBuilder.requireWithinLimits(
                whole, entries.nodes().size(), entries.links().size());
        var map = new NodeCoordinates(entries.nodes(), overrides.kmPerUnit(), entries.planar());
        var builder = new TopologyBuilder();
        for (NodeEntry node : entries.nodes()) {
            builder.addNode(node.location(), node.equipment().node(node.id(), map.position(node.id())));
        }
        List<LinkEntry> links =
                LinkPairs.join(withoutLoops(entries.links(), builder, guesses), overrides.oppositeLinks(), guesses);
        double defaultKm = Objects.requireNonNullElse(overrides.defaultKm(), GUESSED_KM);
        for (LinkEntry link : links) {
            int a = link.location().parse("source", link.source(), builder::indexOf);
            int b = link.location().parse("target", link.target(), builder::indexOf);
            double km = link.km() != null
                    ? link.km()
                    : map.km(link.source(), link.target()).orElse(defaultKm);
            builder.addLink(link.location(), link.equipment().link(link.id(), a, b, km, link.srlgs(), link.oneWay()));
        }
        noteGuessedLengths(links, map, overrides, guesses);
        List<RawDemand> demands = entries.demands().stream()
                .map(demand -> new RawDemand(
                        demand.location().parse("source", demand.source(), builder::indexOf),
                        demand.location().parse("target", demand.target(), builder::indexOf),
                        demand.value()))
                .toList();
        Topology topology = builder.build(whole, name, entries.capacity());
        guesses.tell(warnings);
        return new LoadedTopology(topology, demands);
    }

    private static List<LinkEntry> withoutLoops(
            List<LinkEntry> links, TopologyBuilder builder, DeferredWarnings guesses) {
        Predicate<LinkEntry> isLoop = link -> link.source().equals(link.target());
        List<LinkEntry> loops = links.stream().filter(isLoop).toList();
        loops.forEach(loop -> loop.location().parse("source", loop.source(), builder::indexOf));
        if (!loops.isEmpty()) {
            guesses.add(loops.get(0).location(), "links from a node to itself (" + loops.size() + ") are left out");
        }
        return links.stream().filter(isLoop.negate()).toList();
    }

    private static void noteGuessedLengths(
            List<LinkEntry> links, NodeCoordinates map, TopologyOverrides overrides, DeferredWarnings guesses) {
        List<LinkEntry> unstated =
                links.stream().filter(link -> link.km() == null).toList();
        long unmeasured = unstated.stream()
                .filter(link -> map.km(link.source(), link.target()).isEmpty())
                .count();
        if (map.isPlanar() && unmeasured < unstated.size() && overrides.kmPerUnit() == null) {
            guesses.add("the coordinates are not degrees, so they are taken as planar with 1 km to a unit;"
                    + " --km-per-unit sets the scale");
        }
        if (unmeasured > 0 && overrides.defaultKm() == null) {
            guesses.add("links with no length and an end that has no coordinates (" + unmeasured + ") are taken to be "
                    + Numbers.format(GUESSED_KM) + " km long; --default-km sets the length");
        }
    }
}
