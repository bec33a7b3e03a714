/** The {@code simulate} and {@code plan} commands, and the summaries that they print. */
package dev.fiberlab.orchestrator.internal.cli.study;
