/** RSVP-TE (RFC 3209, RFC 3473) for three layers: lightpaths, the connections inside them, and the branches of light-trees. {@code Signaling} is its face to the head end, and each node admits from its own switch. */
package dev.fiberlab.agent.internal.protocol.rsvpte;
