package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.formats.topology.Topologies;
import java.util.Iterator;

/** The built-in networks, for help and completion. */
final class BuiltInNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Topologies.BUILT_IN.iterator();
    }
}
