/** The {@code simulate} command without its terminal: reads a study, runs its replications on threads, and writes the reports. */
package dev.fiberlab.orchestrator.internal.study.simulation;
