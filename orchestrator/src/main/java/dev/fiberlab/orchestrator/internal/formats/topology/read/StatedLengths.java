package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LengthUnit;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.LinkEntry;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds which attribute of a file's links is their length, and in what unit. */
final class StatedLengths {

    static final double EQUATOR_KM = 40_075;

    /** No route is this many times as long as the great circle. */
    private static final double IMPOSSIBLE_DETOUR = 100;

    private StatedLengths() {}

    /** The links with their lengths, each from the attributes at the same index. */
    static List<LinkEntry> apply(
            List<LinkEntry> links,
            List<Attributes> attributes,
            NodeCoordinates map,
            TopologyOverrides overrides,
            DeferredWarnings guesses) {
        if (links.isEmpty() || TopologyOverrides.NO_LENGTH_KEY.equals(overrides.lengthKey())) {
            return links;
        }
        Optional<String> key = key(attributes, overrides.lengthKey());
        List<LinkEntry> stated =
                key.map(found -> read(links, attributes, found)).orElse(links);
        long measured = stated.stream()
                .filter(link -> link.km() == null
                        && map.km(link.source(), link.target()).isPresent())
                .count();
        if (measured > 0 && !map.isPlanar()) {
            guesses.add(
                    "links that state no length (" + measured + ") take the great circle between their ends;"
                            + " --length-key names the attribute with the length, and --km-per-unit makes the coordinates planar");
        }
        if (key.isEmpty()) {
            return stated;
        }
        List<LengthText> texts = attributes.stream()
                .map(link ->
                        LengthText.of(link.find(key.get()).map(YamlValue::text).orElse("")))
                .toList();
        return inKm(stated, texts, key.get(), map, overrides, guesses);
    }

    /** The same where some lengths may have their own unit, which holds whatever the key and the options say. */
    static List<LinkEntry> inKm(
            List<LinkEntry> stated,
            List<LengthText> texts,
            String key,
            NodeCoordinates map,
            TopologyOverrides overrides,
            DeferredWarnings guesses) {
        List<LinkEntry> bare = IntStream.range(0, stated.size())
                .mapToObj(i -> texts.get(i).unit() == null
                        ? stated.get(i)
                        : stated.get(i).withKm(null))
                .toList();
        List<LinkEntry> links = new ArrayList<>(
                bare.stream().allMatch(link -> link.km() == null) ? bare : inKm(bare, key, map, overrides, guesses));
        for (int i = 0; i < links.size(); i++) {
            LengthUnit unit = texts.get(i).unit();
            Double length = stated.get(i).km();
            if (unit != null && length != null) {
                links.set(i, stated.get(i).withKm(unit.toKm(length)));
            }
        }
        return links;
    }

    /** Converts the lengths that were stated under this key. */
    private static List<LinkEntry> inKm(
            List<LinkEntry> stated,
            String key,
            NodeCoordinates map,
            TopologyOverrides overrides,
            DeferredWarnings guesses) {
        LengthUnit unit = Optional.ofNullable(overrides.lengthUnit())
                .or(() -> LengthKeys.unitIn(key))
                .orElseGet(() -> guessUnit(stated, key, map, guesses));
        return stated.stream()
                .map(link -> link.km() == null ? link : link.withKm(unit.toKm(link.km())))
                .toList();
    }

    private static Optional<String> key(List<Attributes> links, @Nullable String chosen) {
        Set<String> keys = new LinkedHashSet<>();
        links.forEach(link -> link.addKeysTo(keys));
        Optional<String> key = (chosen == null ? LengthKeys.among(keys) : List.of(chosen))
                .stream()
                        .filter(candidate -> links.stream()
                                .anyMatch(link -> link.find(candidate).isPresent()))
                        .findFirst();
        if (chosen != null && key.isEmpty()) {
            throw links.get(0)
                    .location()
                    .error("--length-key: "
                            + Suggestions.unknown(
                                    "attribute", chosen, links.get(0).keys()));
        }
        return key;
    }

    private static List<LinkEntry> read(List<LinkEntry> links, List<Attributes> attributes, String key) {
        return IntStream.range(0, links.size())
                .mapToObj(i -> links.get(i)
                        .withKm(attributes
                                .get(i)
                                .find(key)
                                .map(value -> value.as(text ->
                                        Numbers.nonNegative(LengthText.of(text).number())))
                                .orElse(null)))
                .toList();
    }

    private static LengthUnit guessUnit(
            List<LinkEntry> links, String key, NodeCoordinates map, DeferredWarnings guesses) {
        double longest = 0;
        double statedSum = 0;
        double directKm = 0;
        for (LinkEntry link : links) {
            OptionalDouble direct = map.km(link.source(), link.target());
            if (link.km() != null) {
                longest = Math.max(longest, link.km());
                if (!map.isPlanar() && direct.orElse(0) > 0) {
                    statedSum += link.km();
                    directKm += direct.orElse(0);
                }
            }
        }
        boolean meters = longest > EQUATOR_KM || statedSum > IMPOSSIBLE_DETOUR * directKm;
        guesses.add(Names.quote(key) + " is taken as the links' length in "
                + (meters ? "meters, since it is too long for km" : "km")
                + "; --length-unit sets the unit, and --length-key the attribute");
        return meters ? LengthUnit.M : LengthUnit.KM;
    }
}
