package dev.fiberlab.agent.internal.model.switching;

import dev.fiberlab.agent.internal.model.LspKey;
import org.jspecify.annotations.Nullable;

/**
 * The alarm indication that a switch sends downstream in place of traffic that it has lost.
 *
 * @param connection null unless only this connection inside the lightpath is lost
 */
public record LightAlarm(Channel channel, @Nullable LspKey connection) {}
