/**
 * The protocol between the orchestrator and a network element in another process: commands one way, reports the other. Its codecs are where those messages, and the journal's records, become values. */
package dev.fiberlab.agent.internal.host.management;
