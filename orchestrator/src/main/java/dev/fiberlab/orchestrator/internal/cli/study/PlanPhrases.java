package dev.fiberlab.orchestrator.internal.cli.study;

import static dev.fiberlab.orchestrator.internal.cli.terminal.Phrases.count;
import static dev.fiberlab.orchestrator.internal.cli.terminal.Phrases.line;

import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.driver.SearchBudget;
import dev.fiberlab.path.internal.planning.ilp.Proof;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** The lines that the summaries of plans for demands and for groups share. */
final class PlanPhrases {
    static final int MOST_ROWS = 8;

    private PlanPhrases() {}

    static String network(Topology topology) {
        return line("Network", Phrases.network(topology) + ", " + count(topology.capacity(), "unit") + " a wavelength");
    }

    static String timeLimit(SearchBudget budget) {
        return budget.limitNanos() == Long.MAX_VALUE ? "" : "; for up to " + Durations.format(budget.limitNanos());
    }

    static String wavelengths(int needed, int spanned) {
        return "at most " + count(needed, "wavelength") + " on a fiber"
                + (spanned > needed ? ", in a band of " + spanned : "");
    }

    static String seconds(long nanos) {
        return String.format(Locale.ROOT, "%.2f s", nanos / 1e9);
    }

    /** The format words a bound. */
    @SuppressWarnings("AnnotateFormatMethod")
    static void printProof(PrintWriter out, Proof proof, String bound) {
        out.println(line(
                "Proof",
                (proof.optimal() ? "optimal: " : "not proved optimal: ") + "any plan has "
                        + String.format(Locale.ROOT, bound, proof.bound())));
        if (!proof.restriction().isEmpty()) {
            out.println(line(
                    "",
                    "with only " + proof.restriction() + ": "
                            + (proof.optimalIfRestricted()
                                    ? "none is better"
                                    : String.format(Locale.ROOT, bound, proof.restrictedBound()))));
        }
    }

    static void printCheck(PrintWriter out, List<String> violations, String whatWasDone) {
        out.println(line(
                "Check",
                violations.isEmpty()
                        ? "no violation; " + whatWasDone
                        : "FAILED: " + count(violations.size(), "finding")));
        violations.stream().limit(MOST_ROWS).forEach(finding -> out.println(line("", finding)));
    }
}
