/** What a protocol core is handed: a clock, timers, and the means to report events, metrics and traces. */
package dev.fiberlab.agent.internal.protocol.environment;
