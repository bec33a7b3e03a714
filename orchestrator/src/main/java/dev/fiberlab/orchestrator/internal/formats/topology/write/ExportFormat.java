package dev.fiberlab.orchestrator.internal.formats.topology.write;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats that a network can be written in. */
public enum ExportFormat {
    YAML(".yaml", ".yml"),
    GRAPHML(".graphml", ".xml"),
    NODE_LINK(".json", ".node-link");

    private final String extension;
    private final String otherExtension;

    ExportFormat(String extension, String otherExtension) {
        this.extension = extension;
        this.otherExtension = otherExtension;
    }

    public static Optional<ExportFormat> ofFile(String name) {
        String folded = name.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> folded.endsWith(format.extension) || folded.endsWith(format.otherExtension))
                .findFirst();
    }

    public String extension() {
        return extension;
    }
}
