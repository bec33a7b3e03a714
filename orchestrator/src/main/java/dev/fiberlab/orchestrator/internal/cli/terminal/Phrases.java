package dev.fiberlab.orchestrator.internal.cli.terminal;

import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.path.internal.core.model.Topology;
import java.io.PrintWriter;
import java.util.Locale;

/** The phrases that the summaries of all commands share. */
public final class Phrases {
    private Phrases() {}

    public static String line(String label, String text) {
        return String.format("%-10s%s", label, Names.printable(text));
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String trafficOnly(String trouble) {
        return line("", "only the traffic was checked, because of " + trouble);
    }

    public static String network(Topology topology) {
        return topology.name() + ": " + count(topology.nodes().size(), "node") + ", "
                + count(topology.links().size(), "link");
    }

    public static String cleanAudit(long connections, long groups) {
        return "no violation; traced " + count(connections, "connection")
                + (groups == 0 ? "" : " and every stream of " + count(groups, "group")) + " through the switches";
    }

    public static String millis(double millis) {
        return Milliseconds.brief(Math.round(millis * 1e6));
    }

    /** As H:MM:SS. */
    public static String clock(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** Follows a table, and says nothing unless rows were left out of it. */
    public static void printRest(PrintWriter out, int leftOut, String file) {
        if (leftOut > 0) {
            out.println("and " + leftOut + " more, which --out DIR lists in " + file);
        }
    }
}
