/** What a lab is to do: its settings, requests, faults and expectations. {@link ScenarioReader} checks them all before anything starts. */
package dev.fiberlab.orchestrator.internal.lab.scenario;
