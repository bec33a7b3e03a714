/** OSPF-TE (RFC 2328, RFC 3630): adjacencies, reliable flooding and the link state database. */
package dev.fiberlab.agent.internal.protocol.ospfte;
