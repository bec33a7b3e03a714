/** Figures of a network without traffic: degrees, diameter, center and bridges. */
package dev.fiberlab.orchestrator.internal.formats.topology.analysis;
