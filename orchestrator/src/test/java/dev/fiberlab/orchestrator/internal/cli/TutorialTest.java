package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.cli.lab.DaemonOptions;
import dev.fiberlab.orchestrator.internal.cli.lab.UpOptions;
import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.manual.Page;
import dev.fiberlab.orchestrator.internal.server.daemon.LabDaemon;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Follows the tutorial as a reader without Docker does. {@code .ci/checks/tutorial} follows it as written. */
@Timeout(120)
@EnabledOnOs({OS.LINUX, OS.MAC})
class TutorialTest {
    private static final String LAUNCHER = "./fiberlab ";
    private static final String OUT = "results";

    @RegisterExtension
    final LabHome home = new LabHome();

    @TempDir
    Path folder;

    @Tag("slow")
    @Test
    void everyCommandSucceedsAndPrintsWhatThePageShows() throws IOException, InterruptedException {
        List<Page.Block> blocks = Page.named("guide/tutorial").blocks();
        assertThat(blocks.get(0).lines()).containsExactly(LAUNCHER + "up --runtime docker");
        startLab();

        List<String> printed = new ArrayList<>();
        // The second block is what only the real 'up' prints.
        for (Page.Block block : blocks.subList(2, blocks.size())) {
            if (block.language().equals("sh")) {
                printed.clear();
                for (String command : block.lines()) {
                    printed.addAll(run(command).lines().toList());
                }
            } else {
                // In any order, since victims are listed by their times.
                assertThat(withoutTimes(printed)).containsAll(withoutTimes(block.lines()));
            }
        }

        assertThat(folder.resolve(OUT).resolve("report.json")).exists();
        assertThat(LabFolder.all()).isEmpty();
    }

    /** As a plain {@code up} does, but with the daemon in this JVM, which is much quicker. */
    private static void startLab() {
        LabFolder lab = LabFolder.create("default", "local");
        LabDaemon.prepare(
                lab, CommandLine.populateCommand(new UpOptions()).scenario(AlgorithmCatalog.builtIn(), warning -> {}));
        new LabDaemon(lab, CommandLine.populateCommand(new DaemonOptions()).options())
                .runInBackground()
                .join();
    }

    private String run(String command) throws IOException, InterruptedException {
        if (!command.startsWith(LAUNCHER)) {
            return runInShell(command);
        }
        Path out = folder.resolve(OUT);
        Outcome outcome = Outcome.of(command.substring(LAUNCHER.length()).replace(OUT, out.toString()));
        assertThat(outcome.status()).as("%s: %s", command, outcome.err()).isZero();
        return outcome.out().replace(out.toString(), OUT);
    }

    private String runInShell(String command) throws IOException, InterruptedException {
        Process shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(shell.waitFor()).as("%s: %s", command, printed).isZero();
        return printed;
    }

    /** Times also set the widths of columns, and which end of a link is first with its news. */
    private static List<String> withoutTimes(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank() && !line.equals("..."))
                .map(line -> line.strip()
                        .replaceAll("\\d+\\.\\d+", "TIME")
                        .replaceAll(" +", " ")
                        .replaceAll("(link_down .*) at .*", "$1"))
                .toList();
    }
}
