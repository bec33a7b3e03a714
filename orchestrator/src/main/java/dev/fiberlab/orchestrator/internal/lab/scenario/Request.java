package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.Topology;
import org.jspecify.annotations.Nullable;

/** A connection as a user asked for it, between node indexes. Null leaves the matter to the scenario. */
public record Request(
        @Nullable String id,
        int source,
        int target,
        int rate,
        @Nullable Scheme protection,
        @Nullable String recoveryLevel) {
    ObjectNode toJson(Topology topology) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        if (id != null) {
            json.put("id", id);
        }
        json.put("source", topology.nodes().get(source).id())
                .put("target", topology.nodes().get(target).id())
                .put("rate", rate);
        if (protection != null) {
            json.put("protection", Choices.name(protection));
        }
        if (recoveryLevel != null) {
            json.put("recovery_level", recoveryLevel);
        }
        return json;
    }
}
