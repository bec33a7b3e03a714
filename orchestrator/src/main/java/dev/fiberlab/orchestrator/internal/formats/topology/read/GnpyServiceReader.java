package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.DemandEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads GNPy's path requests as demands in Gb/s. */
final class GnpyServiceReader implements TopologyReader {
    private static final String REQUESTS = "path-request";
    private static final double GIGABIT = 1e9;

    private final JsonOutline json;

    GnpyServiceReader(JsonOutline json) {
        this.json = json;
    }

    @Override
    public String format() {
        return "GNPy's service JSON";
    }

    @Override
    public boolean recognizes(TextFile file) {
        return GnpyDocument.has(json, REQUESTS);
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        YamlValue requests = GnpyDocument.open(json, REQUESTS).get(REQUESTS);
        var guesses = new DeferredWarnings(file);
        List<DemandEntry> demands = new ArrayList<>();
        for (YamlValue value : requests.list()) {
            YamlMap request = value.openMap();
            String source = GnpyDocument.site(request.get("source", Names::id));
            String target = GnpyDocument.site(request.get("destination", Names::id));
            double gigabits = request.get("path-constraints")
                            .openMap()
                            .get("te-bandwidth")
                            .openMap()
                            .get("path_bandwidth", Numbers::nonNegative)
                    / GIGABIT;
            demands.add(new DemandEntry(request.location(), source, target, gigabits));
            if (request.find("bidirectional", Choices::bool).orElse(false)) {
                demands.add(new DemandEntry(request.location(), target, source, gigabits));
            }
        }
        if (demands.isEmpty()) {
            throw requests.error("there are no requests");
        }
        return NetworkImport.of(
                requests.location(),
                TopologyBuilder.nameOf(file),
                new NetworkEntries(List.of(), List.of(), demands).withImpliedNodes(),
                overrides,
                guesses,
                warnings);
    }
}
