package dev.fiberlab.agent.internal.host.management;

import dev.fiberlab.agent.internal.model.switching.LightAlarm;
import java.util.List;

/** Alarms travel with the light, so they go by way of the orchestrator when a link's stream is down. */
public record RelayedAlarms(int link, List<LightAlarm> alarms) implements ElementCommand, ElementReport.Content {}
