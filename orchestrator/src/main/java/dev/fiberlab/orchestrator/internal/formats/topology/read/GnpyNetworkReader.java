package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.topology.DefaultEquipment;
import dev.fiberlab.orchestrator.internal.formats.topology.LengthUnit;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.NodeNaming;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.GnpyElements.Element;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.LinkEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.NodeEntry;
import dev.fiberlab.path.internal.core.model.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a GNPy network. Its ROADMs are the nodes, and each chain of elements from one to the next is an arc. */
final class GnpyNetworkReader implements TopologyReader {
    private static final String ELEMENTS = "elements";

    private final JsonOutline json;

    GnpyNetworkReader(JsonOutline json) {
        this.json = json;
    }

    @Override
    public String format() {
        return "GNPy's network JSON";
    }

    @Override
    public boolean recognizes(TextFile file) {
        return GnpyDocument.has(json, ELEMENTS);
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        YamlMap top = GnpyDocument.open(json, ELEMENTS);
        String name = top.find("network_name", Names::normalize)
                .filter(text -> !text.isEmpty())
                .map(Names::printable)
                .orElse(TopologyBuilder.nameOf(file));
        var elements = new GnpyElements(top);
        List<Element> roadms = elements.all().stream().filter(Element::isRoadm).toList();
        if (roadms.isEmpty()) {
            warnings.accept(file.at(0).describe("has no ROADM, and only ROADMs are nodes"));
            return new LoadedTopology(
                    new Topology(name, DefaultEquipment.STANDARD.capacity(), List.of(), List.of()), List.of());
        }
        boolean bySite = overrides.nodeNames() != NodeNaming.ID
                && roadms.stream()
                                .map(roadm -> GnpyDocument.site(roadm.uid()))
                                .distinct()
                                .count()
                        == roadms.size();
        Function<Element, String> nameOf = roadm -> bySite ? GnpyDocument.site(roadm.uid()) : roadm.uid();

        var guesses = new DeferredWarnings(file);
        LengthUnit unstated = unstatedUnit(elements, overrides);
        List<NodeEntry> nodes = new ArrayList<>();
        List<LinkEntry> links = new ArrayList<>();
        List<Element> deadEnds = new ArrayList<>();
        Map<String, Integer> transceivers = new HashMap<>();
        for (Element roadm : roadms) {
            for (Element first : elements.after(roadm)) {
                List<Element> line = elements.follow(first);
                Element last = line.get(line.size() - 1);
                if (last.isRoadm()) {
                    links.add(new LinkEntry(
                            first.map().location(),
                            TopologyBuilder.UNNAMED,
                            nameOf.apply(roadm),
                            nameOf.apply(last),
                            km(line, unstated, overrides),
                            true));
                } else if (last.isTransceiver()) {
                    transceivers.putIfAbsent(GnpyDocument.site(last.uid()), nodes.size());
                } else {
                    deadEnds.add(last);
                }
            }
            nodes.add(new NodeEntry(roadm.map().location(), nameOf.apply(roadm), roadm.point()));
        }
        note(guesses, deadEnds, "lines that reach no ROADM (%d) are left out");
        noteLengths(elements, unstated, overrides, guesses);
        LoadedTopology loaded = NetworkImport.of(
                top.location(), name, new NetworkEntries(nodes, links, List.of()), overrides, guesses, warnings);
        return new LoadedTopology(loaded.topology(), List.of(), transceivers);
    }

    /** The unit of the lengths that have no {@code length_units}. */
    private static LengthUnit unstatedUnit(GnpyElements elements, TopologyOverrides overrides) {
        boolean meters = !TopologyOverrides.NO_LENGTH_KEY.equals(overrides.lengthKey())
                && elements.all().stream()
                        .filter(element -> element.isFiber()
                                && element.params().find("length_units").isEmpty())
                        .anyMatch(fiber -> fiber.params()
                                        .find("length", Numbers::nonNegative)
                                        .orElse(0.0)
                                > StatedLengths.EQUATOR_KM);
        return meters ? LengthUnit.M : LengthUnit.KM;
    }

    /** Null if a fiber states no length. */
    private static @Nullable Double km(List<Element> line, LengthUnit unstated, TopologyOverrides overrides) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Element fiber : line.stream().filter(Element::isFiber).toList()) {
            Optional<Double> length = fiber.params().find("length", Numbers::nonNegative);
            if (length.isEmpty() || TopologyOverrides.NO_LENGTH_KEY.equals(overrides.lengthKey())) {
                return null;
            }
            LengthUnit unit = Optional.ofNullable(overrides.lengthUnit())
                    .or(() -> fiber.params()
                            .find("length_units", text -> Choices.parse(List.of(LengthUnit.values()), text)))
                    .orElse(unstated);
            double km = unit.toKm(length.get());
            if (km > EquipmentValues.MAX_KM) {
                throw fiber.map().error("the fiber is longer than " + Numbers.format(EquipmentValues.MAX_KM) + " km");
            }
            sum = sum.add(BigDecimal.valueOf(km));
        }
        return sum.doubleValue();
    }

    private static void noteLengths(
            GnpyElements elements, LengthUnit unstated, TopologyOverrides overrides, DeferredWarnings guesses) {
        if (TopologyOverrides.NO_LENGTH_KEY.equals(overrides.lengthKey())) {
            return;
        }
        List<Element> fibers = elements.all().stream().filter(Element::isFiber).toList();
        note(
                guesses,
                fibers.stream()
                        .filter(fiber -> fiber.params().find("length").isEmpty())
                        .toList(),
                "the links of fibers with no length (%d) take the distance between their ends; --km-per-unit makes the coordinates planar");
        if (overrides.lengthUnit() == null) {
            note(
                    guesses,
                    fibers.stream()
                            .filter(fiber -> fiber.params().find("length").isPresent()
                                    && fiber.params().find("length_units").isEmpty())
                            .toList(),
                    "lengths with no length_units (%d) are taken as " + (unstated == LengthUnit.M ? "meters" : "km")
                            + "; --length-unit sets the unit");
        }
    }

    /** The count of the elements goes in place of {@code %d}. */
    private static void note(DeferredWarnings guesses, List<Element> elements, String guess) {
        if (!elements.isEmpty()) {
            guesses.add(elements.get(0).map().location(), guess.replace("%d", Integer.toString(elements.size())));
        }
    }
}
