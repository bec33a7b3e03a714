package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;

/** The options of every command that loads a network. */
final class TopologyOptions extends SettingOptions {
    TopologyOptions() {
        super(TopologyOverrides.SETTINGS);
    }

    TopologyOverrides overrides() {
        return TopologyOverrides.from(settings());
    }
}
