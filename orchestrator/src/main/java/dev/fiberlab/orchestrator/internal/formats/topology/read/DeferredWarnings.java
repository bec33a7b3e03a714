package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Holds back a reader's warnings until the file is known to be good, so that a bad one gets just its error. */
final class DeferredWarnings {
    private final TextFile file;
    private final List<String> warnings = new ArrayList<>();

    DeferredWarnings(TextFile file) {
        this.file = file;
    }

    void add(String guess) {
        add(file.at(0), guess);
    }

    void add(Location location, String guess) {
        warnings.add(location.describe(guess));
    }

    /** A warning that already begins with its place. */
    void addLocated(String guess) {
        warnings.add(guess);
    }

    void tell(Consumer<String> listener) {
        warnings.forEach(listener);
    }
}
