package dev.fiberlab.agent.internal.host.element;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.SwitchMemory;
import java.util.List;
import java.util.Map;

/**
 * What outlives a speaker: all of it, or what has changed since the last save. Only the switch's part is ever partial.
 *
 * @param alarms by link, all that has been dark since the agent last looked
 * @param awaitingRelease the connections that were released while the agent was dead
 */
public record ElementMemory(
        int epoch, long atNanos, Map<Integer, Light> alarms, List<String> awaitingRelease, SwitchMemory hardware) {}
