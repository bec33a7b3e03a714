package dev.fiberlab.orchestrator.internal.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The links of the manual in a checkout. {@link ManualIT} checks them in the release archive. */
class LinksTest {
    @Test
    void everyRelativeLinkAndAnchorResolves() {
        assertThat(Manual.CHECKOUT.brokenLinks()).isEmpty();
    }

    @Test
    void everyPageIsLinkedTo() {
        assertThat(Manual.CHECKOUT.unlinkedPages()).isEmpty();
    }

    @Test
    void theChecksFindWhatIsWrong(@TempDir Path root) throws IOException {
        Files.createDirectory(root.resolve("docs"));
        Files.writeString(root.resolve("README.md"), "[a](docs/a.md#a-b) [b](docs/a.md#c) [c](docs/gone.md) [d](..)\n");
        Files.writeString(root.resolve("docs/a.md"), "# A, `b`\n");
        Path alone = Files.writeString(root.resolve("docs/alone.md"), "# Alone\n[itself](#alone)\n");

        Manual manual = new Manual(root);

        assertThat(manual.brokenLinks())
                .containsExactly("README.md: docs/a.md#c", "README.md: docs/gone.md", "README.md: ..");
        assertThat(manual.unlinkedPages()).containsExactly(alone);
    }

    @Test
    void aQuotedFileIsQuotedWhole() {
        Pattern quotation = Pattern.compile("(?ms)This\\s+is\\s+\\[(examples/[^]]+)].*?^```\\w*\\R(.*?)^```$");
        List<MatchResult> quotations = Manual.CHECKOUT.pages().stream()
                .flatMap(page -> quotation.matcher(Page.read(page).text()).results())
                .toList();

        assertThat(quotations)
                .isNotEmpty()
                .allSatisfy(quoted -> assertThat(Manual.CHECKOUT.root().resolve(quoted.group(1)))
                        .hasContent(quoted.group(2)));
    }
}
