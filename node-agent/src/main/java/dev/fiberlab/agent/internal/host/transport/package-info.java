/**
 * Time and wires for the protocol core: a virtual event queue or a Netty loop, and transports in memory or over gRPC, with the delay and the faults of the fibers. */
package dev.fiberlab.agent.internal.host.transport;
