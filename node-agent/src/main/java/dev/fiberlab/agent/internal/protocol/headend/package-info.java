/** The head end of connections, and of lightpaths that recover by themselves. Each is a {@code Tunnel}, whose LSPs get their routes from the PCE and are set up by RSVP-TE. */
package dev.fiberlab.agent.internal.protocol.headend;
