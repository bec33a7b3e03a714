/** Plays a scenario on a lab, waits for the network, audits it, and gathers the result. */
package dev.fiberlab.orchestrator.internal.lab.run;
