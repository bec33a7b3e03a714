/** Writes a plan as {@code state.json}, and reads it back. */
package dev.fiberlab.orchestrator.internal.formats.plan;
