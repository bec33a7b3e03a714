/** Reads demands, traffic matrices and groups, and draws random demands. */
package dev.fiberlab.orchestrator.internal.formats.demands;
