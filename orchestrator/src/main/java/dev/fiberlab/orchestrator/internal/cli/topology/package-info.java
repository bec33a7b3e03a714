/** The {@code topology} commands: show, convert and generate. */
package dev.fiberlab.orchestrator.internal.cli.topology;
