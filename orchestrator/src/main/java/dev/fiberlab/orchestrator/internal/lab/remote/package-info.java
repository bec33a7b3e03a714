/** The orchestrator's side of the management protocol: a stream to each element in another process, and their events merged onto one clock. */
package dev.fiberlab.orchestrator.internal.lab.remote;
