package dev.fiberlab.agent.internal.host.management;

import dev.fiberlab.agent.internal.host.element.ElementMemory;
import dev.fiberlab.agent.internal.model.management.Event;
import java.util.List;

/**
 * One save of an element, with how far its exchange with the orchestrator had got.
 *
 * @param events the latest ones
 * @param eventCount how many this process has had in all
 * @param attached whether an orchestrator has been attached, and so will have more to say about this switch
 */
public record JournalRecord(
        ElementMemory memory, List<Event> events, long eventCount, long commandsDone, boolean attached) {}
