package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import java.util.regex.Pattern;

/** What GNPy's two kinds of file have in common. */
final class GnpyDocument {
    private static final Pattern KIND = Pattern.compile("(?i)^(roadm|trx)[ _-]+(?=\\S)");

    private GnpyDocument() {}

    /** Whether the file is JSON with this key, at its top or within a YANG module. */
    static boolean has(JsonOutline json, String key) {
        return json.mentions(key)
                && (json.keys().contains(key) || json.keys().stream().anyMatch(found -> found.startsWith("gnpy-")));
    }

    /** The mapping that has the key. */
    static YamlMap open(JsonOutline json, String key) {
        YamlMap top = json.document().openMap();
        return top.keys().stream()
                .filter(module -> module.startsWith("gnpy-") && top.get(module).isMap())
                .map(module -> top.get(module).openMap())
                .filter(module -> module.keys().contains(key))
                .findFirst()
                .orElse(top);
    }

    /** {@code roadm Brest} and {@code trx Brest} are both at Brest. */
    static String site(String uid) {
        return KIND.matcher(uid).replaceFirst("");
    }
}
