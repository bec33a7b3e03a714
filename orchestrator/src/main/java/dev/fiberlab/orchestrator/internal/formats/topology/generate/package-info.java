/** Generates rings, grids, Manhattan Street networks and Gabriel networks. */
package dev.fiberlab.orchestrator.internal.formats.topology.generate;
