package dev.fiberlab.orchestrator.internal.cli.topology;

import picocli.CommandLine.Command;

/** Groups the commands that work on a network's description. */
@Command(
        name = "topology",
        description = "Inspect, convert or generate a network.",
        subcommands = {TopologyShowCommand.class, TopologyConvertCommand.class, TopologyGenerateCommand.class})
public final class TopologyCommand {}
