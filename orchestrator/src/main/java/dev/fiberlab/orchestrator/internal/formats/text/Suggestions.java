package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a user probably meant to type. */
public final class Suggestions {
    private static final int MAX_LISTED = 16;

    private Suggestions() {}

    /** The first of the candidates that are fewest edits away, ignoring case, if it is close enough to be a slip. */
    static Optional<String> nearest(String typed, Collection<String> candidates) {
        String folded = typed.toLowerCase(Locale.ROOT);
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance((folded.length() + 1) / 3);
        String best = null;
        int fewestEdits = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            int edits = distance.apply(folded, candidate.toLowerCase(Locale.ROOT));
            if (edits >= 0 && edits < fewestEdits) {
                best = candidate;
                fewestEdits = edits;
            }
        }
        return Optional.ofNullable(best);
    }

    /** An error that offers the nearest candidate or, when none is near, lists the first few. */
    public static String unknown(String kind, String typed, Collection<String> candidates) {
        return "unknown " + kind + " " + Names.quote(typed)
                + nearest(typed, candidates)
                        .map(match -> "; did you mean " + Names.quote(match) + "?")
                        .orElseGet(() -> candidates.isEmpty() ? "" : "; expected one of " + list(candidates));
    }

    private static String list(Collection<String> candidates) {
        String shown = candidates.stream().limit(MAX_LISTED).collect(Collectors.joining(", "));
        return candidates.size() > MAX_LISTED ? shown + " and " + (candidates.size() - MAX_LISTED) + " more" : shown;
    }
}
