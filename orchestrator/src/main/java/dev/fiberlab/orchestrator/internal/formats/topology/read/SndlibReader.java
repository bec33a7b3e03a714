package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads SNDlib's native format, which states neither lengths nor whether links have a direction. */
final class SndlibReader implements TopologyReader {
    private static final Pattern SIGNATURE =
            Pattern.compile("^[ \\t]*(\\?SNDlib native|NODES\\s*\\()", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    @Override
    public String format() {
        return "SNDlib's native format";
    }

    @Override
    public boolean recognizes(TextFile file) {
        return SIGNATURE.matcher(file.text()).find();
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        return load(file, SndlibParser.parse(file), overrides, warnings);
    }

    /** Serves SNDlib's XML too. */
    static LoadedTopology load(
            TextFile file, NetworkEntries entries, TopologyOverrides overrides, Consumer<String> warnings) {
        var guesses = new DeferredWarnings(file);
        var map = new NodeCoordinates(entries.nodes(), overrides.kmPerUnit(), entries.planar());
        if (!map.isPlanar()
                && !TopologyOverrides.NO_LENGTH_KEY.equals(overrides.lengthKey())
                && entries.links().stream()
                        .anyMatch(link -> map.km(link.source(), link.target()).isPresent())) {
            guesses.add("SNDlib states no lengths, so links take the great circle between their ends;"
                    + " --km-per-unit makes the coordinates planar, and --length-key none accepts the great circles");
        }
        return NetworkImport.of(
                file.at(0), TopologyBuilder.nameOf(file), entries.withImpliedNodes(), overrides, guesses, warnings);
    }
}
