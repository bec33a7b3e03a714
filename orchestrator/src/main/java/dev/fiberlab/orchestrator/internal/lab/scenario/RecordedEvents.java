package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import java.util.function.LongSupplier;

/** The orders that a running lab has had, as the events of a scenario. */
final class RecordedEvents {
    private final LongSupplier elapsedNanos;
    private final ArrayNode events = JsonNodeFactory.instance.arrayNode();

    RecordedEvents(LongSupplier elapsedNanos) {
        this.elapsedNanos = elapsedNanos;
    }

    /** Returns a new event of this moment, for the caller to fill in. */
    ObjectNode add() {
        return add(elapsedNanos.getAsLong());
    }

    ObjectNode add(long atNanos) {
        return events.addObject().put("at", Durations.format(atNanos));
    }

    ArrayNode toJson() {
        return events.deepCopy();
    }
}
