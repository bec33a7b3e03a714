/** The runtimes with one container for each agent, on Docker Compose or on a Swarm. */
package dev.fiberlab.orchestrator.internal.lab.containers;
