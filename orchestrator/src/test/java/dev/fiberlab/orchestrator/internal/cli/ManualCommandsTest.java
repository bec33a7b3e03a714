package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.fiberlab.orchestrator.internal.manual.Manual;
import dev.fiberlab.orchestrator.internal.manual.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Reads the manual's commands without running them, so it also covers those that need Docker or take minutes. */
class ManualCommandsTest {
    private static final List<Page> PAGES =
            Manual.CHECKOUT.pages().stream().map(Page::read).toList();

    @Test
    void everyCommandOfAShellBlockParses() {
        Stream<String> scripts = PAGES.stream()
                .flatMap(page -> page.blocks().stream())
                .filter(block -> block.language().equals("sh"))
                .map(block -> block.text().replace("\\\n", "").replace("'", ""));
        CommandLine commands = Main.commands();

        assertThat(captured("\\./fiberlab (.+?)(?=\\)| +[#|>]|$)", scripts))
                .isNotEmpty()
                .allSatisfy(line -> assertThatCode(() -> commands.parseArgs(line.split(" +")))
                        .doesNotThrowAnyException());
    }

    @Test
    void everyOptionInTheTextExists() {
        Stream<String> code = PAGES.stream()
                .flatMap(page -> Page.code(page.prose()).stream())
                .filter(span -> !span.matches("(docker|sudo|mvn|\\.ci/)[^`]*"));

        assertThat(captured("(?<!\\S)(--[a-z][a-z-]*)", code))
                .isNotEmpty()
                .isSubsetOf(options(Main.commands()).toList());
    }

    @Test
    void theManualExplainsEveryBenchmarkAndNoOther() throws IOException {
        String script = Files.readString(Manual.CHECKOUT.root().resolve("benchmark"));

        assertThat(captured("\\./benchmark ([a-z-]+)", PAGES.stream().map(Page::text)))
                .isNotEmpty()
                .hasSameElementsAs(captured("^ +([a-z-]+)\\) ", Stream.of(script)));
    }

    private static Stream<String> options(CommandLine command) {
        return Stream.concat(
                command.getCommandSpec().optionsMap().keySet().stream(),
                command.getSubcommands().values().stream().flatMap(ManualCommandsTest::options));
    }

    private static List<String> captured(String regex, Stream<String> texts) {
        Pattern pattern = Pattern.compile(regex, Pattern.MULTILINE);
        return texts.flatMap(text -> pattern.matcher(text).results())
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }
}
