package dev.fiberlab.orchestrator.internal.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds what a reader of a released JSON document would miss in a newer one. Added keys are never a break. */
final class JsonCompatibility {
    /** The keys of this object of a plan are names from the network, and depend on the routes. */
    private static final String KEYED_BY_RISK = ".connections[].recovery";

    private enum Type {
        OBJECT,
        ARRAY,
        STRING,
        BOOLEAN,
        INTEGER,
        NUMBER,
        NULL
    }

    private JsonCompatibility() {}

    /**
     * The keys that are gone or have another type. The elements of an array count as one with all of their keys. A list
     * may have become empty and a figure null, since other routes can leave nothing to list or to measure.
     */
    static List<String> brokenKeys(JsonNode released, JsonNode now) {
        Map<String, Set<Type>> types = types(now);
        var broken = new ArrayList<String>();
        types(released).forEach((path, releasedTypes) -> {
            Set<Type> found = types.get(path);
            if (found == null) {
                if (!path.endsWith("[]") && types.containsKey(path.substring(0, path.lastIndexOf('.')))) {
                    broken.add(path + " is gone");
                }
            } else if (!found.stream().allMatch(type -> fits(type, releasedTypes))) {
                broken.add(path + " was " + releasedTypes + " and is " + found);
            }
        });
        return broken;
    }

    private static boolean fits(Type type, Set<Type> released) {
        return released.contains(type)
                || released.equals(Set.of(Type.NULL))
                || (released.contains(Type.NUMBER) && (type == Type.INTEGER || type == Type.NULL));
    }

    private static Map<String, Set<Type>> types(JsonNode document) {
        var types = new TreeMap<String, Set<Type>>();
        collect(document, "$", types);
        return types;
    }

    private static void collect(JsonNode node, String path, Map<String, Set<Type>> types) {
        types.computeIfAbsent(path, unused -> EnumSet.noneOf(Type.class)).add(type(node));
        if (node.isArray() || path.endsWith(KEYED_BY_RISK)) {
            node.forEach(element -> collect(element, path + "[]", types));
        } else {
            node.forEachEntry((key, value) -> collect(value, path + "." + key.replace('.', '/'), types));
        }
    }

    private static Type type(JsonNode node) {
        return switch (node.getNodeType()) {
            case NUMBER -> node.isIntegralNumber() ? Type.INTEGER : Type.NUMBER;
            default -> Type.valueOf(node.getNodeType().name());
        };
    }

    private static boolean isTime(String path) {
        return path.matches(".*_ms(\\..+)?");
    }

    /** The values that differ, but for those under the given keys. A time need only keep its order of magnitude. */
    static List<String> changedValues(JsonNode released, JsonNode now, String... exceptKeys) {
        var changed = new ArrayList<String>();
        compare(released, now, "$", Set.of(exceptKeys), changed);
        return changed;
    }

    private static void compare(
            JsonNode released, JsonNode now, String path, Set<String> except, List<String> changed) {
        if (released.isObject() && now.isObject()) {
            released.forEachEntry((key, value) -> {
                if (!except.contains(key)) {
                    compare(value, now.path(key), path + "." + key, except, changed);
                }
            });
        } else if (released.isArray() && now.isArray() && released.size() == now.size()) {
            for (int i = 0; i < released.size(); i++) {
                compare(released.get(i), now.get(i), path + "[" + i + "]", except, changed);
            }
        } else if (!isSame(released, now, path)) {
            changed.add(path + " was " + released + " and is " + (now.isMissingNode() ? "gone" : now));
        }
    }

    private static boolean isSame(JsonNode released, JsonNode now, String path) {
        if (!released.isNumber() || !now.isNumber()) {
            return released.equals(now);
        }
        double was = released.asDouble();
        double is = now.asDouble();
        return isTime(path) ? was == 0 || (is > was / 10 && is < was * 10) : was == is;
    }
}
