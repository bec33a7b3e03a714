package dev.fiberlab.orchestrator.internal.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plays the seeded commands of {@code recorded/commands.txt}, and compares their routes, counts and virtual times with
 * {@code recorded/digests}. Each case leaves its outputs in {@code target/recorded/NAME}, to be compared with those of
 * another commit.
 *
 * <p>It runs with {@code -Dfiberlab.slow} or {@code -Dtest=RecordedRunsTest}. {@code -Dfiberlab.recorded=REGEX}
 * plays only the cases with a match in their name. After a deliberate change of behavior, {@code -Dfiberlab.record}
 * writes the digests again.
 */
class RecordedRunsTest {
    private static final Path RECORDED = Path.of("src/test/resources/recorded");
    private static final Path DIGESTS = RECORDED.resolve("digests");
    private static final Path OUTPUTS = Path.of("target/recorded");

    /** The figures that a digest shows in clear, if the report has them and they are not zero. */
    private static final List<String> FIGURES = List.of(
            "connections/established",
            "connections/blocked",
            "groups/established",
            "groups/blocked",
            "recovery/affected",
            "recovery/restored",
            "recovery/lost",
            "recovery/switched",
            "recovery/as_planned",
            "recovery/reverted",
            "capacity/working",
            "capacity/backup",
            "crankbacks",
            "control_faults",
            "latency_ms/setup/max",
            "latency_ms/restoration/max",
            "offered",
            "carried",
            "throughput",
            "lightpaths",
            "light_trees",
            "transceivers",
            "wavelengths_needed");

    @TempDir
    Path scratch;

    /** With {@code onlyKeys}, nothing but those keys of the report is compared. */
    private record Case(String name, List<String> onlyKeys, String arguments) {
        private static final Pattern LINE = Pattern.compile("([a-z0-9-]+)(?: \\[(.+)])?: (.+)");

        static Case parse(String line) {
            Matcher parts = LINE.matcher(line);
            assertThat(parts.matches()).as("NAME: ARGUMENTS in '%s'", line).isTrue();
            return new Case(
                    parts.group(1),
                    parts.group(2) == null ? List.of() : List.of(parts.group(2).split(" ")),
                    parts.group(3).replace("@", RECORDED.resolve("inputs") + "/"));
        }

        Path digest() {
            return DIGESTS.resolve(name + ".txt");
        }
    }

    @Tag("slow")
    @TestFactory
    Stream<DynamicTest> commandsGiveWhatWasRecorded() throws IOException {
        var selection = Pattern.compile(System.getProperty("fiberlab.recorded", ""));
        List<Case> selected = cases().stream()
                .filter(each -> selection.matcher(each.name()).find())
                .toList();
        assertThat(selected).as("cases that match %s", selection).isNotEmpty();
        return selected.stream().map(each -> dynamicTest(each.name(), () -> check(each)));
    }

    @Test
    void namesAreUniqueAndEveryDigestHasItsCommand() throws IOException {
        try (Stream<Path> digests = Files.list(DIGESTS)) {
            assertThat(cases().stream().map(Case::digest))
                    .doesNotHaveDuplicates()
                    .containsAll(digests.toList());
        }
    }

    private static List<Case> cases() throws IOException {
        return Files.readAllLines(RECORDED.resolve("commands.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(Case::parse)
                .toList();
    }

    private void check(Case played) throws IOException {
        Outputs outputs = play(played);
        Path kept = OUTPUTS.resolve(played.name());
        outputs.write(kept);

        var digest = new ArrayList<String>();
        if (outputs.files().containsKey(Outputs.REPORT)) {
            digest.addAll(figures(outputs.report()));
        }
        digest.addAll(outputs.checksums());
        if (System.getProperty("fiberlab.record") != null) {
            Files.write(played.digest(), digest);
        }

        List<String> recorded = Files.readAllLines(played.digest());
        assertThat(digest)
                .withFailMessage(
                        "%s differs from its recording.%n  recorded: %s%n  now:      %s%nIts outputs are in %s."
                                + " If the change is meant, record again with -Dfiberlab.record.",
                        played.name(), without(recorded, digest), without(digest, recorded), kept.toAbsolutePath())
                .isEqualTo(recorded);
    }

    private Outputs play(Case played) throws IOException {
        boolean writesFolder = !played.arguments().startsWith("topology");
        Path folder = scratch.resolve(played.name());
        Outcome outcome =
                writesFolder ? Outcome.of(played.arguments() + " --out", folder) : Outcome.of(played.arguments());
        assertThat(outcome.status())
                .as("status of %s, which printed%n%s%s", played.name(), outcome.out(), outcome.err())
                .isZero();

        Outputs outputs = writesFolder ? Outputs.read(folder) : new Outputs(new TreeMap<>());
        if (!played.onlyKeys().isEmpty()) {
            String kept = outputs.report().retain(played.onlyKeys()).toPrettyString();
            outputs.files().clear();
            outputs.files().put(Outputs.REPORT, kept + "\n");
        } else if (!played.arguments().startsWith("simulate")) {
            // A simulation's table has the machine's speed in every row, and a plan's has it in one.
            outputs.files().put("stdout.txt", outcome.out().replaceAll("(?m)^Time  .*\n", ""));
        }
        return outputs;
    }

    private static List<String> figures(JsonNode report) {
        var figures = new ArrayList<String>();
        for (String path : FIGURES) {
            JsonNode figure = report.at("/" + path);
            if (figure.asDouble() != 0) {
                figures.add(path.replace('/', '.') + " = " + figure);
            }
        }
        for (JsonNode point : report.path("results")) {
            String settings = Stream.of("load", "algorithm", "policy", "k", "assignment")
                    .filter(point::hasNonNull)
                    .map(key -> point.get(key).asText())
                    .collect(Collectors.joining(" "));
            figures.add("blocked at " + settings + " = " + point.get("blocked") + " of " + point.get("requests"));
        }
        return figures;
    }

    private static List<String> without(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }
}
