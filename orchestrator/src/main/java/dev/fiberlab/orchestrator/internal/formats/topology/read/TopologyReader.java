package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import java.util.function.Consumer;

/** One file format for networks. */
interface TopologyReader {
    /** The format's name in messages. */
    String format();

    /** Whether the content is meant to be in this format, even if it has faults. */
    boolean recognizes(TextFile file);

    /** Tells {@code warnings} once of each kind of guess, and names the option that settles it. */
    LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings);
}
