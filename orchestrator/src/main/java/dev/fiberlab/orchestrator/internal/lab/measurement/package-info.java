/** Follows a lab's events to what became of each connection, group and cut, and works out the figures of a run from that. */
package dev.fiberlab.orchestrator.internal.lab.measurement;
