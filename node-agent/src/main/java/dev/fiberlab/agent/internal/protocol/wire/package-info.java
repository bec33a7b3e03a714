/** Puts the codecs of the protocols together, for a transport that sends bytes. Transports within one process pass the values as they are. */
package dev.fiberlab.agent.internal.protocol.wire;
