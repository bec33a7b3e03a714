package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.input.Names;
import dev.fiberlab.path.internal.network.Topology;

/** The phrases that the stories of all commands share. */
final class Prose {
    private Prose() {}

    static String line(String label, String text) {
        return String.format("%-10s%s", label, Names.printable(text));
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String trafficOnly(String trouble) {
        return line("", "only the traffic was checked, because of " + trouble);
    }

    static String network(Topology topology) {
        return topology.name() + ": " + count(topology.nodes().size(), "node") + ", "
                + count(topology.links().size(), "link");
    }

    static String cleanAudit(long connections, long groups) {
        return "no violation; traced " + count(connections, "connection")
                + (groups == 0 ? "" : " and every stream of " + count(groups, "group")) + " through the switches";
    }
}
