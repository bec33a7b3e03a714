/** The control plane of one optical node, put together from the protocols, and what it advertises of its switch. */
package dev.fiberlab.agent.internal.protocol.agent;
