/** The entry point of the {@code fiberlab} command. The commands themselves are in the packages below. */
package dev.fiberlab.orchestrator.internal.cli;
