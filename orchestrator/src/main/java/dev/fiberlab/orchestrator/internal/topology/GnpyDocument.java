package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.orchestrator.internal.input.BadInputException;
import dev.fiberlab.orchestrator.internal.input.TextFile;
import dev.fiberlab.orchestrator.internal.input.YamlMap;
import dev.fiberlab.orchestrator.internal.input.YamlValue;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What GNPy's two kinds of file have in common. */
final class GnpyDocument {
    private static final Pattern KIND = Pattern.compile("(?i)^(roadm|trx)[ _-]+(?=\\S)");

    private GnpyDocument() {}

    /** Whether the file is JSON with this key, at its top or within a YANG module. */
    static boolean has(TextFile file, String key) {
        if (!file.text().stripLeading().startsWith("{") || !file.text().contains(key + '"')) {
            return false;
        }
        Set<String> keys = JsonOutline.of(file).keys();
        return keys.contains(key) || keys.stream().anyMatch(found -> found.startsWith("gnpy-"));
    }

    /** The mapping that has the key. */
    static YamlMap open(TextFile file, String key) {
        Optional<BadInputException> fault = JsonOutline.of(file).fault();
        if (fault.isPresent()) {
            throw fault.get();
        }
        YamlMap top = YamlValue.parse(file).openMap();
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
