package dev.fiberlab.agent.internal.host.management;

import dev.fiberlab.agent.internal.host.element.ElementMemory;
import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import java.util.Map;

/** To an {@link ElementCommand.Question}. */
public sealed interface Answer extends ElementReport.Content {
    /** Elements with the same name for their clock read the same counter, each less its own origin. */
    record Clock(String name, long originNanos, boolean fineTimers) implements Answer {}

    /** The revision differs whenever the element has had an event, or its database has changed. */
    record Activity(boolean quiet, long revision) implements Answer {}

    record Snapshot(Activity activity, SpeakerSnapshot speaker) implements Answer {}

    record Lag(TimerLag lag) implements Answer {}

    /** In Prometheus's text format. */
    record Metrics(String text) implements Answer {}

    record MessageCounts(Map<String, Long> byType) implements Answer {}

    record SavedMemory(ElementMemory memory) implements Answer {}
}
