/**
 * The process of one network element: its start, its management service, and the journal in which its switch outlives a kill. */
package dev.fiberlab.agent.internal.host.process;
