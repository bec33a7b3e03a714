package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.orchestrator.internal.input.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries of a network in SNDlib's native format, before any meaning is given to them. */
record SndlibFile(List<NodeEntry> nodes, List<LinkEntry> links, List<DemandEntry> demands) {
    record Point(double x, double y) {}

    record NodeEntry(Location location, String id, @Nullable Point point) {}

    record LinkEntry(Location location, String id, String source, String target) {}

    record DemandEntry(Location location, String source, String target, double value) {}
}
