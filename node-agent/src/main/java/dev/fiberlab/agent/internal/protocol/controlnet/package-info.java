/** The control network (RFC 3471 s9.2): packets between neighbors, and reliable delivery of signals to any speaker, hop by hop. {@code Router} joins it with LMP and OSPF-TE. */
package dev.fiberlab.agent.internal.protocol.controlnet;
