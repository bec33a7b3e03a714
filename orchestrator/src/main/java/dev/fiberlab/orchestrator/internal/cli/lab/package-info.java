/** The commands for a lab that stays up, from {@code up} to {@code down}. They talk to the lab's daemon through its API. */
package dev.fiberlab.orchestrator.internal.cli.lab;
