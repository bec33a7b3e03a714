package dev.fiberlab.orchestrator.internal.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinksTest {
    private static final Path README = Path.of("../README.md");

    @Test
    void everyRelativeLinkAndAnchorResolves() throws IOException {
        List<String> broken = Stream.concat(Stream.of(README), pages().stream())
                .flatMap(page -> Page.read(page).links().stream()
                        .filter(link -> !URI.create(link).isAbsolute() && !resolves(page, URI.create(link)))
                        .map(link -> page + ": " + link))
                .toList();

        assertThat(broken).isEmpty();
    }

    @Test
    void everyPageIsLinkedTo() throws IOException {
        List<Path> targets = Stream.concat(Stream.of(README), pages().stream())
                .flatMap(page -> Page.read(page).links().stream()
                        .map(URI::create)
                        .filter(link -> !link.isAbsolute() && !link.getPath().isEmpty())
                        .map(link -> target(page, link)))
                .toList();

        assertThat(pages()).isNotEmpty().isSubsetOf(targets);
    }

    private static boolean resolves(Path page, URI link) {
        Path target = target(page, link);
        return Files.exists(target)
                && (link.getFragment() == null || Page.read(target).anchors().contains(link.getFragment()));
    }

    private static Path target(Path page, URI link) {
        return link.getPath().isEmpty()
                ? page
                : page.resolveSibling(link.getPath()).normalize();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Page.DOCS)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }
}
