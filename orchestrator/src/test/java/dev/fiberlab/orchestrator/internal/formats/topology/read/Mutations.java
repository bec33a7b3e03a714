package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Damages a good file in many seeded ways. */
public final class Mutations {
    private static final List<String> PIECES = List.of(
            "",
            "",
            "\n",
            " ",
            "\t",
            ",",
            ";",
            "\"",
            "{",
            "}",
            "[",
            "]",
            ":",
            "#",
            "-",
            "0",
            "7",
            "1e999",
            "1e300",
            "99999999999",
            "null",
            "NaN",
            "A",
            "é",
            "1,5",
            "OC-3",
            "\\");

    private Mutations() {}

    /** Fails on any exception but {@link BadInputException}. */
    public static void giveAResultOrAClearError(String good, Consumer<TextFile> reader) {
        var random = new Random(1);
        int refused = 0;
        int rounds = 600;
        for (int round = 0; round < rounds; round++) {
            var text = new StringBuilder(good);
            for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(random.nextInt(8) == 0 ? 30 : 3)),
                        PIECES.get(random.nextInt(PIECES.size())));
            }
            try {
                reader.accept(new TextFile("f", text.toString()));
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as(text.toString()).startsWith("f:");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(refused).isStrictlyBetween(0, rounds);
    }
}
