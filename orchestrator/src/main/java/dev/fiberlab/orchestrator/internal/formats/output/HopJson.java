package dev.fiberlab.orchestrator.internal.formats.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.function.IntFunction;

/** Hops as {@code state.json} and {@code events.jsonl} list them. */
public final class HopJson {
    private HopJson() {}

    public static void addAll(ArrayNode array, List<Hop> hops, Topology topology) {
        addAll(
                array,
                hops,
                link -> topology.links().get(link).id(),
                node -> topology.nodes().get(node).id());
    }

    public static void addAll(
            ArrayNode array, List<Hop> hops, IntFunction<String> linkNames, IntFunction<String> nodeNames) {
        for (Hop hop : hops) {
            array.addObject()
                    .put("link", linkNames.apply(hop.link()))
                    .put("from", nodeNames.apply(hop.from()))
                    .put("to", nodeNames.apply(hop.to()))
                    .put("fiber", hop.fiber())
                    .put("wavelength", hop.wavelength());
        }
    }
}
