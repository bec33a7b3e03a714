/** Writes the JSON, the CSV tables and the page of {@code --out}. */
package dev.fiberlab.orchestrator.internal.formats.output;
