package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.orchestrator.internal.input.TextFile;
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
        var guesses = new Guesses(file);
        LoadedTopology loaded = NetworkImport.of(
                file.at(0), TopologyBuilder.nameOf(file), SndlibParser.parse(file).withImpliedNodes(), overrides, guesses);
        guesses.tell(warnings);
        return loaded;
    }
}
