package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** An element of an XML file. Names are without their namespace prefix. */
public record XmlElement(
        Location location, String name, Map<String, String> attributes, String text, List<XmlElement> children) {
    /** The file's root element. */
    public static XmlElement parse(TextFile file) {
        return XmlParser.parse(file);
    }

    /** Whether the file is XML with a root of this name, even if it has faults further on. */
    public static boolean hasRoot(TextFile file, String name) {
        return XmlParser.rootName(file).equals(name);
    }

    public List<XmlElement> children(String childName) {
        List<XmlElement> found = new ArrayList<>();
        for (XmlElement child : children) {
            if (child.name.equals(childName)) {
                found.add(child);
            }
        }
        return found;
    }

    /** The elements at the end of this path of names. */
    public List<XmlElement> all(String... path) {
        List<XmlElement> level = List.of(this);
        for (String step : path) {
            level = level.stream()
                    .flatMap(parent -> parent.children(step).stream())
                    .toList();
        }
        return level;
    }

    /** The text of a child that is required once. */
    public <T> T child(String childName, Function<String, T> parser) {
        List<XmlElement> found = children(childName);
        if (found.size() != 1) {
            throw location.error("<" + name + "> needs one <" + childName + ">, but has " + found.size());
        }
        return found.get(0).location.parse(childName, found.get(0).text, parser);
    }

    /** The first of these attributes that is not blank. */
    public Optional<String> find(String... keys) {
        for (String key : keys) {
            String value = attributes.getOrDefault(key, "").strip();
            if (!value.isEmpty()) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    /** A required attribute. */
    public String get(String key) {
        return find(key).orElseThrow(() -> location.error("<" + name + "> lacks the attribute '" + key + "'"));
    }
}
