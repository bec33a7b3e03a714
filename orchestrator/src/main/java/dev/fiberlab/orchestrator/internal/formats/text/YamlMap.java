package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A mapping whose keys are known to be valid and unique, with its merge keys ({@code <<}) applied. */
public final class YamlMap {
    public static final YamlMap EMPTY = new YamlMap(new Location("", 0));

    private static final String MERGE = "<<";
    private static final Pattern DIGITS = Pattern.compile("[\\d.]+");

    private final Location location;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private record Entry(Location keyLocation, YamlValue value) {}

    YamlMap(YamlValue value) {
        location = value.location();
        collect(value);
    }

    private YamlMap(Location location) {
        this.location = location;
    }

    /** In the order of the file. */
    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    public Location location() {
        return location;
    }

    public BadInputException error(String cause) {
        return location.error(cause);
    }

    /** An optional value. One that is left blank, or is {@code null}, counts as absent. */
    public Optional<YamlValue> find(String key) {
        Entry entry = entries.get(key);
        return entry == null || entry.value().isNull() ? Optional.empty() : Optional.of(entry.value());
    }

    public <T> Optional<T> find(String key, Function<String, T> parser) {
        return find(key).map(value -> value.as(parser));
    }

    /** A required value. */
    public YamlValue get(String key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            throw error("the key '" + key + "' is missing");
        }
        return entry.value();
    }

    public <T> T get(String key, Function<String, T> parser) {
        return get(key).as(parser);
    }

    /** The entries of an optional list. */
    public List<YamlValue> list(String key) {
        return find(key).map(YamlValue::list).orElse(List.of());
    }

    /** An optional mapping that may hold only these keys. */
    public YamlMap section(String key, Collection<String> keys) {
        return find(key).map(value -> value.map(keys)).orElse(EMPTY);
    }

    public YamlMap without(Collection<String> keys) {
        var rest = new YamlMap(location);
        rest.entries.putAll(entries);
        keys.forEach(rest.entries::remove);
        return rest;
    }

    YamlMap only(Collection<String> keys) {
        entries.forEach((key, entry) -> {
            if (!keys.contains(key)) {
                throw entry.keyLocation().error(complaint(key, keys));
            }
        });
        return this;
    }

    private static String complaint(String key, Collection<String> keys) {
        // Inside braces, YAML takes both slips for a key without a value.
        if (DIGITS.matcher(key).matches()) {
            return "unknown key " + Names.quote(key)
                    + "; a comma ends a value, so write numbers as 1250.5 and lists as [1, 4]";
        }
        if (key.indexOf(':') > 0 && keys.contains(key.substring(0, key.indexOf(':')))) {
            return "unknown key " + Names.quote(key) + "; put a space after the colon";
        }
        return Suggestions.unknown("key", key, keys);
    }

    /** A mapping's own keys win over merged ones, and earlier merges over later ones. */
    private void collect(YamlValue source) {
        boolean first = entries.isEmpty();
        Map<String, Entry> own = first ? entries : new LinkedHashMap<>();
        List<YamlNode> pairs = source.pairs();
        for (int i = 0; i < pairs.size(); i += 2) {
            YamlValue key = source.child("key", pairs.get(i));
            Entry earlier = own.put(key.text(), new Entry(key.location(), source.child(key.text(), pairs.get(i + 1))));
            if (earlier != null) {
                throw key.error("the key " + Names.quote(key.text()) + " is repeated; it is first on line "
                        + earlier.keyLocation().line());
            }
        }
        Entry merge = own.remove(MERGE);
        if (!first) {
            own.forEach(entries::putIfAbsent);
        }
        if (merge != null) {
            merge.value().list().forEach(this::collect);
        }
    }
}
