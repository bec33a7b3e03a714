/** The daemon of a lab that stays up: its process, its ports, and the client with which the command line calls it. */
package dev.fiberlab.orchestrator.internal.server.daemon;
