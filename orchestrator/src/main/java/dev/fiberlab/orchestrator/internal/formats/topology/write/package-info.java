/** Writes a network as YAML, JSON, GraphML or node-link JSON. */
package dev.fiberlab.orchestrator.internal.formats.topology.write;
