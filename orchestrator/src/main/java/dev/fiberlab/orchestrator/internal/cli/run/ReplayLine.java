package dev.fiberlab.orchestrator.internal.cli.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The command that plays a run again, for a POSIX shell. */
public final class ReplayLine {
    private static final Pattern PLAIN = Pattern.compile("[\\w./:,+-][\\w./:,+=-]*");
    private static final Pattern SEED = Pattern.compile("--seed(=.*)?");

    private ReplayLine() {}

    /** Takes the words from {@code run} on. Leaves out the output options, so that a replay overwrites no evidence. */
    public static String of(List<String> arguments, long seed) {
        List<String> words = new ArrayList<>(List.of(System.getProperty("fiberlab.command", "fiberlab"), "run"));
        if (arguments.stream().noneMatch(SEED.asMatchPredicate())) {
            words.add("--seed=" + seed);
        }
        for (Iterator<String> rest = arguments.listIterator(1); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--out") && rest.hasNext()) {
                rest.next();
            } else if (!word.equals("--json") && !word.startsWith("--out=")) {
                words.add(word);
            }
        }
        return words.stream().map(ReplayLine::quote).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
