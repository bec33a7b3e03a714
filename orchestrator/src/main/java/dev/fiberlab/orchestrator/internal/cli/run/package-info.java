/** The {@code run} command, and the summary that it prints. */
package dev.fiberlab.orchestrator.internal.cli.run;
