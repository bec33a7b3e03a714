package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import java.util.Set;
import java.util.regex.Pattern;

/** Cytoscape's JSON has keys of both GNPy and NetworkX, whose readers would complain of the wrong thing. */
final class CytoscapeCheck {
    private static final Pattern DATA = Pattern.compile("\"data\"\\s*+:\\s*+\\{");
    private static final Pattern GROUPED = Pattern.compile("\"elements\"\\s*+:\\s*+\\{\\s*+\"(nodes|edges)\"");
    private static final Pattern BARE_LIST = Pattern.compile("\\s*+\\[\\s*+\\{");

    private CytoscapeCheck() {}

    static void refuse(TextFile file, JsonOutline json) {
        if (file.text().contains("\"data\"") && DATA.matcher(file.text()).find() && hasElements(file, json)) {
            throw file.error("is Cytoscape JSON, which is not read; export the network as GraphML");
        }
    }

    private static boolean hasElements(TextFile file, JsonOutline json) {
        Set<String> keys = json.keys();
        return BARE_LIST.matcher(file.text()).lookingAt()
                || (keys.contains("elements")
                        && !keys.contains("nodes")
                        && GROUPED.matcher(file.text()).find())
                || (keys.contains("elements.data") && !keys.contains("elements.uid"))
                || (keys.contains("edges.data") && !keys.contains("edges.source"));
    }
}
