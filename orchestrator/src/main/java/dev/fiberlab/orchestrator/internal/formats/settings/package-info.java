/** The settings that runs, simulations and plans share: the routing engine, rates and protection. */
package dev.fiberlab.orchestrator.internal.formats.settings;
