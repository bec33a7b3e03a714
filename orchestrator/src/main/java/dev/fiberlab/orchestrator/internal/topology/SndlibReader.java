package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.orchestrator.internal.input.Numbers;
import dev.fiberlab.orchestrator.internal.input.TextFile;
import dev.fiberlab.orchestrator.internal.topology.SndlibFile.LinkEntry;
import dev.fiberlab.orchestrator.internal.topology.SndlibFile.NodeEntry;
import dev.fiberlab.orchestrator.internal.topology.SndlibFile.Point;
import dev.fiberlab.path.internal.network.Position;
import dev.fiberlab.path.internal.network.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads SNDlib's native format, which states neither lengths nor whether links have a direction. */
final class SndlibReader implements TopologyReader {
    private static final Pattern SIGNATURE =
            Pattern.compile("^[ \\t]*(\\?SNDlib native|NODES\\s*\\()", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final double GUESSED_KM_PER_UNIT = 1;
    private static final double GUESSED_KM = 100;

    @Override
    public String format() {
        return "SNDlib's native format";
    }

    @Override
    public boolean recognizes(TextFile file) {
        return SIGNATURE.matcher(file.text()).find();
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        SndlibFile entries = SndlibParser.parse(file);
        List<String> guesses = new ArrayList<>();
        Map<String, Point> points = points(entries.nodes());
        Double kmPerUnit = overrides.kmPerUnit();
        if (kmPerUnit == null
                && points.values().stream().anyMatch(p -> Math.abs(p.x()) > 180 || Math.abs(p.y()) > 90)) {
            kmPerUnit = GUESSED_KM_PER_UNIT;
            guesses.add(
                    "the coordinates are not degrees, so they are taken as planar with 1 km to a unit; --km-per-unit sets the scale");
        }

        TopologyBuilder builder = new TopologyBuilder();
        for (NodeEntry node : entries.nodes()) {
            Point point = points.get(node.id());
            builder.addNode(
                    node.location(),
                    Defaults.STANDARD.node(node.id(), point == null || kmPerUnit != null ? null : position(point)));
        }
        int unmeasured = 0;
        for (LinkEntry link : undirected(entries.links(), overrides.oppositeLinks(), guesses)) {
            Point from = points.get(link.source());
            Point to = points.get(link.target());
            double km = Objects.requireNonNullElse(overrides.defaultKm(), GUESSED_KM);
            if (from == null || to == null) {
                unmeasured++;
            } else if (kmPerUnit == null) {
                km = Distances.greatCircleKm(position(from), position(to));
            } else {
                km = Distances.planarKm(to.x() - from.x(), to.y() - from.y(), kmPerUnit);
            }
            int a = link.location().parse("source", link.source(), builder::indexOf);
            int b = link.location().parse("target", link.target(), builder::indexOf);
            builder.addLink(link.location(), Defaults.STANDARD.link(link.id(), a, b, km, List.of(), false));
        }
        if (unmeasured > 0 && overrides.defaultKm() == null) {
            guesses.add("links with an end that has no coordinates (" + unmeasured + ") are taken to be "
                    + Numbers.format(GUESSED_KM) + " km long; --default-km sets the length");
        }
        List<RawDemand> demands = entries.demands().stream()
                .map(demand -> new RawDemand(
                        demand.location().parse("source", demand.source(), builder::indexOf),
                        demand.location().parse("target", demand.target(), builder::indexOf),
                        demand.value()))
                .toList();
        Topology topology = builder.build(file.at(0), TopologyBuilder.nameOf(file), Defaults.STANDARD.capacity());
        guesses.forEach(guess -> warnings.accept(file.at(0).describe(guess)));
        return new LoadedTopology(topology, demands);
    }

    /** Coordinates that are all the same are placeholders. */
    private static Map<String, Point> points(List<NodeEntry> nodes) {
        Map<String, Point> points = new HashMap<>();
        for (NodeEntry node : nodes) {
            if (node.point() != null) {
                points.put(node.id(), node.point());
            }
        }
        return points.size() > 1 && Set.copyOf(points.values()).size() == 1 ? Map.of() : points;
    }

    private static Position position(Point point) {
        return new Position(point.x(), point.y());
    }

    /** A file in which most links have an opposite lists each link once for each direction. */
    private static List<LinkEntry> undirected(
            List<LinkEntry> links, @Nullable OppositeLinks choice, List<String> guesses) {
        List<LinkEntry> merged = new ArrayList<>();
        Map<List<String>, Integer> unpaired = new HashMap<>();
        for (LinkEntry link : links) {
            List<String> opposite = List.of(link.target(), link.source());
            if (unpaired.getOrDefault(opposite, 0) > 0) {
                unpaired.merge(opposite, -1, Integer::sum);
            } else {
                unpaired.merge(List.of(link.source(), link.target()), 1, Integer::sum);
                merged.add(link);
            }
        }
        int paired = 2 * (links.size() - merged.size());
        boolean merge = choice == null ? paired > links.size() - paired : choice == OppositeLinks.MERGE;
        if (choice == null && paired > 0) {
            guesses.add(paired + " of " + links.size() + " links have an opposite, and each pair is taken as "
                    + (merge
                            ? "one two-way link; --opposite-links keep makes it two"
                            : "two parallel links; --opposite-links merge makes it one"));
        }
        return merge ? merged : links;
    }
}
