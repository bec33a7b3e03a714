package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A value in a YAML or JSON file. A scalar is text until the reader says what it should be, so {@code NO},
 * {@code 1.10} and {@code 007} are good names. Every accessor throws {@link BadInputException} with the file and line.
 */
public final class YamlValue {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final String file;
    private final String label;
    private final YamlNode node;

    YamlValue(String file, String label, YamlNode node) {
        this.file = file;
        this.label = label;
        this.node = node;
        // YAML takes the '!=' of '!= 0' for a tag, and would leave just the 0.
        if (node.tagged()) {
            throw error(label + ": put a value that starts with '!' in quotes");
        }
    }

    /** The file's one document. */
    public static YamlValue parse(TextFile file) {
        return YamlParser.parse(file);
    }

    public Location location() {
        return new Location(file, node.line());
    }

    public BadInputException error(String cause) {
        return location().error(cause);
    }

    public boolean isMap() {
        return node.kind() == YamlNode.Kind.MAP;
    }

    public boolean isList() {
        return node.kind() == YamlNode.Kind.LIST;
    }

    public boolean isCollection() {
        return isMap() || isList();
    }

    public String text() {
        if (!isCollection()) {
            return node.text().strip();
        }
        throw mismatch("a single value");
    }

    /** The scalar as read by a parser such as {@code Durations::parseNanos}. */
    public <T> T as(Function<String, T> parser) {
        return location().parse(label, text(), parser);
    }

    /** The entries of a list. A lone value is a list of one. */
    public List<YamlValue> list() {
        if (isList()) {
            return node.children().stream().map(entry -> child(label, entry)).toList();
        }
        return isNull() ? List.of() : List.of(this);
    }

    /** A mapping whose keys the caller checks. */
    public YamlMap openMap() {
        return new YamlMap(this);
    }

    /** A mapping that may hold only these keys. */
    public YamlMap map(String... keys) {
        return map(List.of(keys));
    }

    public YamlMap map(Collection<String> keys) {
        return new YamlMap(this).only(keys);
    }

    /**
     * The top mapping of a file, which may hold {@code version} and these keys. The version is checked first, because
     * a newer file is likely to have unknown keys too. An absent version is the current one.
     */
    public YamlMap document(int version, Collection<String> keys) {
        return upTo(version)
                .only(Stream.concat(Stream.of("version"), keys.stream()).toList());
    }

    /** A mapping with any keys, unless it states a later version. */
    public YamlMap upTo(int version) {
        YamlMap map = new YamlMap(this);
        map.find("version").ifPresent(value -> {
            int found = value.as(text -> Numbers.integer(text, 1, Integer.MAX_VALUE));
            if (found > version) {
                throw value.error("version " + found + " needs a newer fiberlab; this one reads version " + version);
            }
        });
        return map;
    }

    boolean isNull() {
        return node.kind() == YamlNode.Kind.PLAIN && NULLS.contains(node.text());
    }

    /** Keys and values in turn. */
    List<YamlNode> pairs() {
        if (isMap()) {
            return node.children();
        }
        throw mismatch("'key: value' pairs");
    }

    YamlValue child(String childLabel, YamlNode child) {
        return new YamlValue(file, childLabel, child);
    }

    private BadInputException mismatch(String expected) {
        String found =
                isMap() ? "'key: value' pairs" : isList() ? "a list" : isNull() ? "nothing" : Names.quote(text());
        return error(label + ": expected " + expected + ", but found " + found);
    }
}
