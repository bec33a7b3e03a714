/** PCEP (RFC 5440, RFC 8231) and the stateful PCE. A head end that computes its own paths uses the same {@code PathService}. */
package dev.fiberlab.agent.internal.protocol.pcep;
