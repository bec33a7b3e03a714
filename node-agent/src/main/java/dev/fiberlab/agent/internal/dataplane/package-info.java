/** A node's switch: cross-connects, the grooming fabric, selectors and alarms. It works on while its agent is dead, and keeps the notes from which the agent restarts. */
package dev.fiberlab.agent.internal.dataplane;
