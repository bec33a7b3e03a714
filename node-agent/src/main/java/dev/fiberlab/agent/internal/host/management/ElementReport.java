package dev.fiberlab.agent.internal.host.management;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an element in another process tells the orchestrator. Times are on the element's clock.
 *
 * @param nowNanos no event from before this time is still to come
 * @param commandsDone questions aside
 * @param steps only with an answer
 */
public record ElementReport(
        long nowNanos,
        long commandsDone,
        List<Event> events,
        List<SignalingStep> steps,
        @Nullable Content content) {
    public sealed interface Content permits Answer, Failure, RelayedAlarms {}

    /** The speaker has thrown, and does nothing more. */
    public record Failure(String description, boolean ofPlugin) implements Content {}

    public ElementReport withEvents(List<Event> others) {
        return new ElementReport(nowNanos, commandsDone, others, steps, content);
    }
}
