package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The attributes of a node, a link or a graph. They are free in number, and their keys in case. */
final class Attributes {
    private final YamlMap map;
    private final Map<String, String> spellings = new LinkedHashMap<>();

    private final @Nullable Attributes defaults;

    Attributes(YamlValue value) {
        this(value, null);
    }

    Attributes(YamlValue value, @Nullable Attributes defaults) {
        this.defaults = defaults;
        map = value.openMap();
        map.keys().forEach(key -> spellings.putIfAbsent(fold(key), key));
    }

    static String fold(String key) {
        return key.toLowerCase(Locale.ROOT);
    }

    Location location() {
        return map.location();
    }

    List<String> keys() {
        return map.keys();
    }

    /** The value of the first of these keys that has one. */
    Optional<YamlValue> find(String... keys) {
        boolean stated = false;
        for (String key : keys) {
            String spelling = spellings.get(fold(key));
            if (spelling != null) {
                stated = true;
                Optional<YamlValue> value = map.find(key).or(() -> map.find(spelling));
                if (value.isPresent() && !isBlank(value.get())) {
                    return value;
                }
            }
        }
        // A value that is stated as missing does not take the default.
        return defaults == null || stated ? Optional.empty() : defaults.find(keys);
    }

    /** The length of an optional list. */
    int count(String key) {
        return find(key).map(value -> value.list().size()).orElse(0);
    }

    /** The attributes of each entry of an optional list. */
    List<Attributes> maps(String key) {
        return find(key).map(YamlValue::list).orElse(List.of()).stream()
                .map(Attributes::new)
                .toList();
    }

    Optional<Boolean> flag(String key) {
        return find(key).map(value -> value.as(Attributes::bool));
    }

    /** GML has only numbers for truth values. */
    static boolean bool(String text) {
        return text.equals("1") || (!text.equals("0") && Choices.bool(text));
    }

    YamlValue get(String key) {
        return find(key).orElseThrow(() -> map.error("the key '" + key + "' is missing"));
    }

    /** Data frames leave NaN, or nothing, where a value is missing. */
    static boolean isBlank(YamlValue value) {
        return !value.isCollection() && (value.text().isEmpty() || value.text().equals("NaN"));
    }

    /** With the keys that only have a default. */
    void addKeysTo(Set<String> keys) {
        keys.addAll(spellings.values());
        if (defaults != null) {
            defaults.addKeysTo(keys);
        }
    }
}
