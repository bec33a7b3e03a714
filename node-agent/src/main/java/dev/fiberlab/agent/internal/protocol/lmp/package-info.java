/** The Link Management Protocol (RFC 4204): Hellos on each control channel, and the state of each port's light. */
package dev.fiberlab.agent.internal.protocol.lmp;
