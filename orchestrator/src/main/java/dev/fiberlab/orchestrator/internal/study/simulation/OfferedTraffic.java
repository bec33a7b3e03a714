package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.simulation.RequestMix;
import dev.fiberlab.path.internal.simulation.RequestMix.Flow;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * Who asks for what.
 *
 * @param flows none for uniform traffic
 * @param rates drawn in proportion to 1/rate, with a flow's size as its share; or none, and a flow's size is its rate
 * @param usual the protection of a request that does not state its own
 */
public record OfferedTraffic(int nodeCount, List<Flow> flows, List<Integer> rates, Protection usual) {
    /** Each kind of protection that some request has. */
    public List<Protection> protections() {
        return flows.isEmpty()
                ? List.of(usual)
                : flows.stream()
                        .map(flow -> Objects.requireNonNullElse(flow.protection(), usual))
                        .distinct()
                        .toList();
    }

    public RequestMix mix() {
        if (flows.isEmpty()) {
            return RequestMix.uniform(nodeCount, rates);
        }
        return rates.isEmpty() ? RequestMix.listed(flows) : RequestMix.weighted(scaled(), rates);
    }

    double meanRate() {
        return rates.isEmpty()
                ? flows.stream().mapToDouble(Flow::size).average().orElseThrow()
                : rates.size() / rates.stream().mapToDouble(rate -> 1.0 / rate).sum();
    }

    /** For each node, the fraction of all traffic units that have it as their {@code end}. */
    double[] fractions(ToIntFunction<Flow> end) {
        double[] fractions = new double[nodeCount];
        if (flows.isEmpty()) {
            Arrays.fill(fractions, 1.0 / nodeCount);
            return fractions;
        }
        List<Flow> scaled = scaled();
        double total = scaled.stream().mapToDouble(Flow::size).sum();
        scaled.forEach(flow -> fractions[end.applyAsInt(flow)] += flow.size() / total);
        return fractions;
    }

    ArrayNode flowsToJson(Topology topology) {
        ArrayNode json = JsonNodeFactory.instance.arrayNode();
        for (Flow flow : flows) {
            ObjectNode entry = json.addObject()
                    .put("source", topology.nodes().get(flow.source()).id())
                    .put("target", topology.nodes().get(flow.target()).id())
                    .put("rate", flow.size());
            if (flow.protection() != null) {
                entry.put("protection", Choices.name(flow.protection().scheme()));
            }
        }
        return json;
    }

    /** Shares can be of any size, and their sum must not overflow. */
    private List<Flow> scaled() {
        double largest = flows.stream().mapToDouble(Flow::size).max().orElseThrow();
        return flows.stream()
                .map(flow -> new Flow(flow.source(), flow.target(), flow.size() / largest, flow.protection()))
                .toList();
    }
}
