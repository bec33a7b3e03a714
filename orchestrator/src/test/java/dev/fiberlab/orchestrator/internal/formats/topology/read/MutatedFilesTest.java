package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages a sample of each format at random. A new reader needs only a line in {@link #samples}. */
class MutatedFilesTest {
    private static final int ROUNDS = 600;
    private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\s+|.");
    private static final List<String> ODD = List.of(
            "",
            " ",
            "\n",
            "0",
            "-1",
            "1e308",
            "1e999",
            "NaN",
            "null",
            "1,5",
            "[]",
            "[",
            "]",
            "{}",
            "(",
            ")",
            "\"",
            "'",
            "<",
            ">",
            "<a/>",
            "<<",
            "&",
            "&a;",
            "&#0;",
            "&#9999999;",
            "*a",
            "!",
            "#",
            "|",
            ":",
            "\0",
            "\ud800",
            "東京",
            "<!DOCTYPE a>",
            "<!--",
            "<![CDATA[",
            "<?xml?>");

    static Stream<Named<String>> samples() {
        return Stream.of(
                named("YAML", SampleFiles.YAML),
                named("node-link", SampleFiles.OWN_NODE_LINK),
                named("GML", SampleFiles.GML),
                named("GML with equipment", SampleFiles.OWN_GML),
                named("GraphML", SampleFiles.GRAPHML),
                named("GraphML with equipment", SampleFiles.OWN_GRAPHML),
                named("SNDlib native", SampleFiles.SNDLIB),
                named("SNDlib XML", SampleFiles.SNDLIB_XML),
                named("Net2Plan", SampleFiles.NET2PLAN),
                named("oldest Net2Plan", SampleFiles.OLDEST_NET2PLAN));
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aDamagedFileGivesANetworkOrAClearError(String sample) {
        var random = new SplittableRandom(9);
        List<String> tokens =
                TOKEN.matcher(sample).results().map(MatchResult::group).toList();
        int loaded = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = damage(tokens, random);
            try {
                assertThat(SampleFiles.read(text, warning -> {}).topology().links())
                        .as(text)
                        .allMatch(link -> link.km() >= 0 && Double.isFinite(link.km()) && link.a() != link.b());
                loaded++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as(text).startsWith("n:").doesNotContain("Exception", "ParseError");
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(loaded).isBetween(1, ROUNDS - 1);
    }

    private static String damage(List<String> tokens, SplittableRandom random) {
        List<String> damaged = new ArrayList<>(tokens);
        for (int edits = random.nextInt(1, 3); edits > 0 && !damaged.isEmpty(); edits--) {
            int from = random.nextInt(damaged.size());
            List<String> span = damaged.subList(from, Math.min(damaged.size(), from + random.nextInt(1, 30)));
            switch (random.nextInt(8)) {
                case 0 -> damaged.subList(from, damaged.size()).clear();
                case 1 -> span.clear();
                case 2 -> span.addAll(List.copyOf(span));
                case 3, 4 -> damaged.set(from, tokens.get(random.nextInt(tokens.size())));
                default -> damaged.set(from, ODD.get(random.nextInt(ODD.size())));
            }
        }
        return String.join("", damaged);
    }
}
