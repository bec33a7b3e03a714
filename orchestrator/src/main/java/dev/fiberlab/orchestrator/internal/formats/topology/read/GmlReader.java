package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads GML, as the Internet Topology Zoo, NetworkX, igraph and yEd write it. */
final class GmlReader implements TopologyReader {
    /** Comments and keys such as {@code Creator} may come before the graph. */
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?:\\s++|#[^\\n]*+|[a-z]\\w*+\\s++(?:\"[^\"]*+\"|[\\d.]++))*+graph\\s*+\\[", Pattern.CASE_INSENSITIVE);

    @Override
    public String format() {
        return "GML";
    }

    @Override
    public boolean recognizes(TextFile file) {
        return SIGNATURE.matcher(file.text()).lookingAt();
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        List<YamlValue> graphs =
                new Attributes(GmlParser.parse(file)).get("graph").list();
        if (graphs.size() > 1) {
            throw graphs.get(1).error("a second graph starts here; a file holds one");
        }
        var graph = new Attributes(graphs.get(0));
        TopologyBuilder.requireWithinLimits(graph.location(), graph.count("node"), graph.count("edge"));
        return new AttributedGraph(
                        graph,
                        graph.maps("node"),
                        graph.maps("edge"),
                        graph.flag("directed").orElse(false))
                .load(file, overrides, warnings);
    }
}
