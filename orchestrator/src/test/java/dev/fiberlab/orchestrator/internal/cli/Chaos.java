package dev.fiberlab.orchestrator.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** The seeded runs of {@code run --faults}, each on a network and with settings that its seed picks. */
public final class Chaos {
    private Chaos() {}

    /** Few wavelengths and transceivers, so that what one path gives up another soon takes. */
    public static String command(long seed) {
        var random = new SplittableRandom(seed);
        return "run --runtime virtual --faults 50 --seed " + seed
                + " --topology " + oneOf(random, "abilene", "abilene", "nsfnet")
                + " --wavelengths " + oneOf(random, "2", "4", "8")
                + " --transceivers " + oneOf(random, "4", "8", "unlimited")
                + " --conversion " + oneOf(random, "none", "none", "range:1", "full")
                + " --control " + oneOf(random, "in-band", "in-band", "out-of-band")
                + " --propagation " + oneOf(random, "5", "5", "0.5")
                + " --computation " + oneOf(random, "central", "central", "distributed") + " --disjoint "
                + oneOf(random, "link", "srlg", "node");
    }

    private static String oneOf(RandomGenerator random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** What the run found, or how it broke. Empty if all is well. */
    public static List<String> findings(String command) {
        Outcome outcome = Outcome.of(command + " --json");
        if (outcome.status() == ExitStatus.INTERRUPTED || outcome.out().contains("\"interrupted\": true")) {
            throw new IllegalStateException("interrupted");
        }
        if (outcome.status() == ExitStatus.SUCCESS) {
            return List.of();
        }
        try {
            return outcome.status() == ExitStatus.CHECK_FAILED
                    ? new ObjectMapper()
                            .readTree(outcome.out())
                            .at("/audit/findings")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList()
                    : List.of(outcome.err().lines().limit(8).collect(Collectors.joining("\n")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
