/** The {@code plan} command without its terminal: reads a task, runs the planners on threads, and writes the reports. */
package dev.fiberlab.orchestrator.internal.study.planning;
