/** What the orchestrator asks of agents and hears from them, as immutable values: orders, events, snapshots and the steps of signaling. */
package dev.fiberlab.agent.internal.model.management;
