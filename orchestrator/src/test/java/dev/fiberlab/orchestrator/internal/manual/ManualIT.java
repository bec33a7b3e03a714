package dev.fiberlab.orchestrator.internal.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the manual as a reader does, in the unpacked release archive. The shell blocks of a page
 * run in order as one script, in a scratch folder.
 *
 * <p>A block with a mark such as {@code sh needs-docker} is left out. Output that is marked {@code text exact} must
 * have been printed, and so must {@code text numbers-vary}, but for its numbers.
 */
@Tag("slow")
@EnabledOnOs({OS.LINUX, OS.MAC})
class ManualIT {
    private static final List<String> LINKED =
            List.of("fiberlab", "docker", "examples", "topologies", "lib", "orchestrator");

    @TempDir
    static Path scratch;

    private static Manual archive;

    @BeforeAll
    static void unpackTheArchive() throws IOException, InterruptedException {
        Path root = Files.createDirectory(scratch.resolve("some where"));
        String target = "'" + Path.of("target").toAbsolutePath() + "'";
        bash("tar -xzf \"$(ls -t " + target + "/fiberlab-*.tar.gz | head -1)\" --strip-components 1", root);
        archive = new Manual(root);
    }

    @Test
    void everyLinkResolvesInTheArchive() {
        assertThat(archive.brokenLinks()).isEmpty();
        assertThat(archive.unlinkedPages()).isEmpty();
    }

    @Test
    void theArchiveHasTheJavadocOfTheStablePackageAlone() {
        Path javadoc = archive.root().resolve("docs/javadoc");
        List<String> names = Page.code(
                String.join(" ", Page.named("api").section("Java").rows().get(0)));
        Path folder = javadoc.resolve(names.get(0).replace('.', '/'));

        assertThat(javadoc.resolve("index.html")).isNotEmptyFile();
        assertThat(names.subList(1, names.size()))
                .isNotEmpty()
                .allSatisfy(type -> assertThat(folder.resolve(type + ".html")).isNotEmptyFile());
        assertThat(folder.resolveSibling("internal")).doesNotExist();
    }

    /** The jars are those of the archive, so one page is enough to try the launcher in a checkout. */
    @Test
    void theCommandsOfTheReadmeWorkInTheCheckout() throws IOException, InterruptedException {
        follow(Manual.CHECKOUT, Page.read(Manual.CHECKOUT.root().resolve("README.md")));
    }

    @TestFactory
    Stream<DynamicTest> theCommandsWorkInTheArchive() {
        return pagesWithCommands(archive);
    }

    private static Stream<DynamicTest> pagesWithCommands(Manual manual) {
        return manual.pages().stream()
                .filter(page -> !script(Page.read(page)).isEmpty())
                .map(page -> DynamicTest.dynamicTest(
                        manual.root().relativize(page).toString(), () -> follow(manual, Page.read(page))));
    }

    private static void follow(Manual manual, Page page) throws IOException, InterruptedException {
        Path folder = workingFolder(manual);
        String printed;
        try {
            printed = bash(script(page), folder);
        } finally {
            bash("if [ -d \"$FIBERLAB_HOME\" ]; then ./fiberlab down --all; fi", folder);
            // JUnit would warn of each link when it deletes the folder.
            for (String name : LINKED) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        for (Page.Block block : page.blocks()) {
            if (block.language().equals("text") && !block.mark().isEmpty()) {
                assertThat(block.mark()).isIn("exact", "numbers-vary");
                assertThat(comparable(printed, block.mark()))
                        .containsSubsequence(comparable(block.text(), block.mark()));
            }
        }
    }

    /** The tutorial tells a reader who has no Docker to leave that option out. */
    private static String script(Page page) {
        return page.blocks().stream()
                .filter(block -> block.language().equals("sh") && block.mark().isEmpty())
                .map(Page.Block::text)
                .collect(Collectors.joining())
                .replace(" --runtime docker", "");
    }

    /** Links to what the commands read, so that what they write stays out of the manual's root. */
    private static Path workingFolder(Manual manual) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "page");
        for (String name : LINKED) {
            if (Files.exists(manual.root().resolve(name))) {
                Files.createSymbolicLink(folder.resolve(name), manual.root().resolve(name));
            }
        }
        return folder;
    }

    private static List<String> comparable(String output, String mark) {
        return output.lines()
                .filter(line -> !line.isBlank() && !line.equals("..."))
                .map(line -> mark.equals("exact") ? line : line.replaceAll("\\d[\\d.,]*", "N"))
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }

    /** Stops at the first command that fails. Returns standard output and standard error together. */
    private static String bash(String script, Path folder) throws IOException, InterruptedException {
        Path log = Files.createTempFile(scratch, "bash", ".log");
        ProcessBuilder builder = new ProcessBuilder("bash", "-euvo", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("FIBERLAB_HOME", folder.resolve("labs-home").toString());
        builder.environment().put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
        Process bash = builder.start();
        bash.getOutputStream().close();
        if (!bash.waitFor(5, TimeUnit.MINUTES)) {
            bash.descendants().forEach(ProcessHandle::destroyForcibly);
            bash.destroyForcibly();
        }
        int status = bash.waitFor();
        String printed = Files.readString(log);
        assertThat(status).as(printed).isZero();
        return printed;
    }
}
