package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.formats.topology.LengthUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells from its name whether an attribute or a column holds lengths, and in what unit. */
final class LengthKeys {
    /** In order of preference. */
    private static final List<String> USUAL = List.of(
            "km",
            "length_km",
            "distance_km",
            "dist_km",
            "length_m",
            "distance_m",
            "dist_m",
            "length",
            "distance",
            "dist");

    private static final Pattern LENGTH = Pattern.compile(
            "(fib(er|re)|link|span)?(len|lengths?|dist|distances?)|.*(länge|laenge)|entfernung|distanz|longueur|distancia");
    private static final Map<LengthUnit, Pattern> UNITS = Map.of(
            LengthUnit.KM, Pattern.compile("kms?|kilomet(er|re)s?"),
            LengthUnit.M, Pattern.compile("m|met(er|re)s?"),
            LengthUnit.MI, Pattern.compile("mi|miles?"));

    /** As in {@code loss (dB/km)} or {@code queue_length}. */
    private static final Set<String> OTHER_QUANTITIES =
            Set.of("per", "db", "ps", "loss", "cost", "max", "min", "reach", "unit", "units", "wave", "queue");

    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?i:(?<=length|distance|dist)(?=km))");
    private static final int NO_LENGTH = Integer.MAX_VALUE;

    private LengthKeys() {}

    /** The keys that may hold lengths, the likeliest first. */
    static List<String> among(Collection<String> keys) {
        return keys.stream()
                .filter(key -> rank(key) != NO_LENGTH)
                .sorted(Comparator.comparingInt(LengthKeys::rank))
                .toList();
    }

    static Optional<LengthUnit> unitIn(String key) {
        List<String> words = words(key);
        return Stream.of(LengthUnit.values())
                .filter(unit ->
                        words.stream().anyMatch(requireNonNull(UNITS.get(unit)).asMatchPredicate()))
                .findFirst();
    }

    static Optional<LengthUnit> unitNamed(String word) {
        return Stream.of(LengthUnit.values())
                .filter(unit -> requireNonNull(UNITS.get(unit))
                        .matcher(Attributes.fold(word))
                        .matches())
                .findFirst();
    }

    private static int rank(String key) {
        List<String> words = words(key);
        String name = String.join("_", words);
        if (USUAL.contains(name)) {
            return USUAL.indexOf(name);
        }
        if (!Collections.disjoint(words, OTHER_QUANTITIES)) {
            return NO_LENGTH;
        }
        boolean hasUnit = unitIn(key).isPresent();
        if (words.stream().anyMatch(LENGTH.asMatchPredicate())) {
            return USUAL.size() + (hasUnit ? 0 : 1);
        }
        // An 'm' or an 'mi' could stand for anything.
        if (hasUnit && !words.contains("m") && !words.contains("mi")) {
            return USUAL.size() + 2;
        }
        return name.equals("weight") || name.equals("w") ? USUAL.size() + 3 : NO_LENGTH;
    }

    private static List<String> words(String key) {
        return WORD_BREAK
                .splitAsStream(key)
                .filter(word -> !word.isEmpty())
                .map(Attributes::fold)
                .toList();
    }
}
