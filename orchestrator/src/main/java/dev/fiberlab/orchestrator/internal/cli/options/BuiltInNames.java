package dev.fiberlab.orchestrator.internal.cli.options;

import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import java.util.Iterator;

/** The built-in networks, for help and completion. */
public final class BuiltInNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Topologies.BUILT_IN.iterator();
    }
}
