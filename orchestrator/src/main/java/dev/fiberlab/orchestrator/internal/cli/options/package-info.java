/** The options that several commands share. */
package dev.fiberlab.orchestrator.internal.cli.options;
