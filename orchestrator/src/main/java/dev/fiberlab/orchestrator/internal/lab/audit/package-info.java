/** Checks a network by following the light through its switches. It reads the agents' values, and shares no logic with the agents, the search or the ledger. */
package dev.fiberlab.orchestrator.internal.lab.audit;
