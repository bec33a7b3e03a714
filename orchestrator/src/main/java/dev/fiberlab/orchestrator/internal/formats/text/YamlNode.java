package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.List;

/**
 * A value as YAML or JSON wrote it. An alias is the very value of its anchor, not a copy.
 *
 * @param children a list's entries, or a mapping's keys and values in turn
 * @param tagged whether it starts with a YAML tag of the user's own, such as {@code !x}
 */
record YamlNode(Kind kind, int line, String text, List<YamlNode> children, boolean tagged) {
    enum Kind {
        PLAIN,
        QUOTED,
        LIST,
        MAP
    }

    static YamlNode scalar(int line, String text, boolean plain, boolean tagged) {
        return new YamlNode(plain ? Kind.PLAIN : Kind.QUOTED, line, text, List.of(), tagged);
    }

    static YamlNode collection(int line, List<YamlNode> children, boolean map, boolean tagged) {
        return new YamlNode(map ? Kind.MAP : Kind.LIST, line, "", children, tagged);
    }

    /** {@code depth} counts the lists and mappings that are open. */
    static void checkDepth(TextFile file, int line, int depth) {
        if (depth > FileLimits.MAX_DEPTH) {
            throw file.at(line).error("lists and mappings are nested over " + FileLimits.MAX_DEPTH + " deep");
        }
    }
}
