package dev.fiberlab.orchestrator.internal.cli.options;

import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;

/** The options of every command that loads a network. */
public final class TopologyOptions extends SettingOptions {
    TopologyOptions() {
        super(TopologyOverrides.SETTINGS);
    }

    public TopologyOverrides overrides() {
        return TopologyOverrides.from(settings());
    }
}
