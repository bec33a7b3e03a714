/** Reads a network, in fiberlab's own format or another tool's. {@link Topologies} picks the reader. */
package dev.fiberlab.orchestrator.internal.formats.topology.read;
