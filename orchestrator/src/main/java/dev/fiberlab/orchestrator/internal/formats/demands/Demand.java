package dev.fiberlab.orchestrator.internal.formats.demands;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.settings.StatedProtection;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import org.jspecify.annotations.Nullable;

/**
 * A connection as a user asked for it, in a scenario, a table or a command.
 *
 * @param id null unless the user gave one
 * @param stated the part of the spec's protection that it gave itself, and that is written back
 * @param row null unless it came from a table or a report
 */
public record Demand(
        @Nullable String id,
        ServiceSpec spec,
        StatedProtection stated,
        @Nullable Location row) {
    /** One that was drawn at random. */
    public Demand(ServiceSpec spec) {
        this(null, spec, StatedProtection.NOTHING, null);
    }

    /** As a scenario lists it. */
    public ObjectNode toJson(Topology topology) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        if (id != null) {
            json.put("id", id);
        }
        putEndsAndRate(json, spec, topology);
        if (stated.scheme() != null) {
            json.put("protection", Choices.name(stated.scheme()));
        }
        if (stated.level() != null) {
            json.put("recovery_level", Choices.name(stated.level()));
        }
        return json;
    }

    public static ObjectNode putEndsAndRate(ObjectNode json, ServiceSpec spec, Topology topology) {
        return json.put("source", topology.nodes().get(spec.source()).id())
                .put("target", topology.nodes().get(spec.target()).id())
                .put("rate", spec.rate());
    }
}
