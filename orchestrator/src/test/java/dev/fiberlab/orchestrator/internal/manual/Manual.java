package dev.fiberlab.orchestrator.internal.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The README and the pages under {@code docs}, in a checkout or in an unpacked release archive. */
public record Manual(Path root) {
    public static final Manual CHECKOUT =
            new Manual(Path.of("..").toAbsolutePath().normalize());

    public List<Path> pages() {
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            // The JDK puts its own license notices into the Javadoc, as Markdown.
            Stream<Path> docs = files.filter(file -> file.toString().endsWith(".md"))
                    .filter(file -> !file.startsWith(root.resolve("docs/javadoc")));
            return Stream.concat(Stream.of(readme()), docs.sorted()).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The relative links that lead to no file under the root, or to no heading of their page. */
    List<String> brokenLinks() {
        return pages().stream()
                .flatMap(page -> relativeLinks(page)
                        .filter(link -> !resolves(page, link))
                        .map(link -> root.relativize(page) + ": " + link))
                .toList();
    }

    /** The pages that no other page links to, but for the README. */
    List<Path> unlinkedPages() {
        Set<Path> linked = pages().stream()
                .flatMap(page ->
                        relativeLinks(page).map(link -> target(page, link)).filter(target -> !target.equals(page)))
                .collect(Collectors.toSet());
        return pages().stream()
                .filter(page -> !page.equals(readme()) && !linked.contains(page))
                .toList();
    }

    private Path readme() {
        return root.resolve("README.md");
    }

    private boolean resolves(Path page, URI link) {
        Path target = target(page, link);
        return target.startsWith(root)
                && Files.exists(target)
                && (link.getFragment() == null || Page.read(target).anchors().contains(link.getFragment()));
    }

    private static Stream<URI> relativeLinks(Path page) {
        return Page.read(page).links().stream().map(URI::create).filter(link -> !link.isAbsolute());
    }

    private static Path target(Path page, URI link) {
        return link.getPath().isEmpty()
                ? page
                : page.resolveSibling(link.getPath()).normalize();
    }
}
