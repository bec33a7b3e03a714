/** What all commands use to print, to show progress, and to end with the right exit status. */
package dev.fiberlab.orchestrator.internal.cli.terminal;
