package dev.fiberlab.orchestrator.internal.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every class and package that a page under {@code docs/internals} names in backticks exists in the sources.
 *
 * <p>A class is written {@code Outer}, {@code Outer.Nested}, {@code Outer.member} or {@code Outer#member()}, with or
 * without a package before it. A package may leave out its first parts. One lower-case word could also be a setting, so
 * it counts as a package only after the word "package", or in a table's column that is headed "Package" or "Packages".
 */
class CodeNamesTest {
    private static final String PACKAGE = "[a-z][a-z0-9]*(?:\\.[a-z][a-z0-9]*)*";
    private static final Pattern CLASS =
            Pattern.compile("(?:(" + PACKAGE + ")\\.)?([A-Z]\\w*[a-z]\\w*)((?:[.#]\\w+)*)(?:\\(.*\\))?");
    private static final Pattern FILE = Pattern.compile(".*\\.(json|jsonl|yaml|xml|html|csv|proto|log|md|js|ts|jar)");
    private static final Pattern CALLED_A_PACKAGE =
            Pattern.compile("(?i)\\bpackages?\\s+(`[^`]+`(?:,\\s+`[^`]+`)*(?:\\s+(?:and|or)\\s+`[^`]+`)?)");

    /** A key such as {@code recovery.lost} has the form of a package. */
    private static final List<String> REPORT_KEYS =
            Page.code(Page.named("reference/reports").prose());

    private static final List<Path> SOURCES = sources();

    @Test
    void theInternalsNameOnlyWhatExists() {
        List<Path> pages = Manual.CHECKOUT.pages().stream()
                .filter(page -> page.startsWith(Manual.CHECKOUT.root().resolve("docs/internals")))
                .toList();

        assertThat(pages)
                .isNotEmpty()
                .allSatisfy(page -> assertThat(unknownNames(Page.read(page))).isEmpty());
    }

    @Test
    void theCheckFindsWhatIsWrong() {
        Page page = new Page("""
                `GroomingPolicy`, `Gone`, `GroomingPolicy.arcCost`, `GroomingPolicy#gone()`, `extension.Arc`, `gone.Arc`
                `path.extension`, `path.gone`, the packages `extension` and `gone`, `pacing`, `PCE`, `state.json`
                `recovery.lost`

                | Package | Setting |
                | --- | --- |
                | `extension`, `lost` | `pacing` |
                """);

        assertThat(unknownNames(page))
                .containsExactlyInAnyOrder("Gone", "GroomingPolicy#gone()", "gone.Arc", "path.gone", "gone", "lost");
    }

    private static List<String> unknownNames(Page page) {
        List<String> names = Page.code(page.prose()).stream()
                .filter(name -> !FILE.matcher(name).matches() && !REPORT_KEYS.contains(name))
                .toList();
        Stream<String> packages = Stream.of(
                        names.stream().filter(name -> name.contains(".")),
                        CALLED_A_PACKAGE
                                .matcher(page.prose())
                                .results()
                                .flatMap(list -> Page.code(list.group(1)).stream()),
                        page.column("Packages?").stream().flatMap(cell -> Page.code(cell).stream()))
                .flatMap(Function.identity())
                .filter(name -> name.matches(PACKAGE));
        Stream<Matcher> classes = names.stream().map(CLASS::matcher).filter(Matcher::matches);
        return Stream.concat(
                        classes.filter(name -> !classExists(name)).map(Matcher::group),
                        packages.filter(name -> !packageExists(name)))
                .distinct()
                .toList();
    }

    private static boolean classExists(Matcher name) {
        String folder = name.group(1) == null ? "" : name.group(1).replace('.', '/');
        Path file = Path.of(folder, name.group(2) + ".java");
        List<String> members = Pattern.compile("\\w+")
                .matcher(name.group(3))
                .results()
                .map(MatchResult::group)
                .toList();
        return SOURCES.stream()
                .filter(source -> source.endsWith(file))
                .anyMatch(source -> members.stream().allMatch(member -> mentions(source, member)));
    }

    private static boolean packageExists(String name) {
        String folder = "/" + name.replace('.', '/') + "/";
        return SOURCES.stream()
                .anyMatch(source ->
                        source.toString().replaceFirst(".*/src/\\w+/java/", "/").contains(folder));
    }

    private static boolean mentions(Path source, String word) {
        try {
            return Pattern.compile("\\b" + word + "\\b")
                    .matcher(Files.readString(source))
                    .find();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> sources() {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("path-computation", "node-agent", "orchestrator")) {
            try (Stream<Path> files = Files.walk(Manual.CHECKOUT.root().resolve(module + "/src"))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return sources;
    }
}
