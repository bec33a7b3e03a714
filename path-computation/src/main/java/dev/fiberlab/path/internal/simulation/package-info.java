/** One replication of a blocking simulation: random arrivals and departures, with no signaling. */
package dev.fiberlab.path.internal.simulation;
