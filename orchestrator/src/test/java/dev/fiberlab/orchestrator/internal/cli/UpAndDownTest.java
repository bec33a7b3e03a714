package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.lab.DaemonMain;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabProcesses;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonProcess;
import dev.fiberlab.orchestrator.internal.server.daemon.Endpoints;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** With the daemon in a process of its own. */
@Timeout(120)
@EnabledOnOs({OS.LINUX, OS.MAC})
class UpAndDownTest {
    @RegisterExtension
    final LabHome home = new LabHome();

    @Tag("slow")
    @Test
    void aPortInUseLeavesNothingBehind() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Outcome up = Outcome.of("up --json --metrics-port " + taken.getLocalPort());
            assertThat(up.err())
                    .contains("cannot listen on port " + taken.getLocalPort(), "choose another --metrics-port");
            assertThat(up.status()).isEqualTo(ExitStatus.MACHINE_TROUBLE);
            assertThat(up.out()).isEmpty();
        }
        assertThat(LabFolder.all()).isEmpty();
    }

    @Tag("slow")
    @Test
    void aLabNeedsItsFilesNoMoreAndIsRemovedThoughItsDaemonWasKilled() throws Exception {
        Path file = home.scenario("connections: 2\ncuts: [ab]\nevents: []\n");
        Outcome up = Outcome.of("up --json", file);
        assertThat(up.err()).contains("'up' leaves out the scenario's cuts; only 'run' plays them");
        assertThat(up.json().at("/connections/up").asInt()).isEqualTo(2);
        Files.writeString(file, "nodes: [edited");
        assertThat(Outcome.of("status").status()).isZero();
        Files.delete(file);
        assertThat(Outcome.of("cut ab").status()).isZero();

        Process follower = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dfiberlab.home=" + home.path(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "events",
                        "--follow")
                .start();
        follower.getInputStream().close();
        assertThat(follower.waitFor()).as("a follower ends with its reader").isZero();

        ProcessHandle daemon = ProcessHandle.of(
                        Endpoints.of(LabFolder.all().get(0)).orElseThrow().pid())
                .orElseThrow();
        daemon.destroyForcibly();
        daemon.onExit().join();
        Outcome status = Outcome.of("status");
        assertThat(status.err()).contains("its daemon has ended", "fiberlab down --name default");
        assertThat(status.status()).isEqualTo(ExitStatus.MACHINE_TROUBLE);
        Outcome down = Outcome.of("down --out", home.path().resolve("out"));
        assertThat(down.err()).contains("no report was saved");
        assertThat(LabFolder.all()).isEmpty();
    }

    @Test
    void aFrozenDaemonIsRemovedThoughItsFolderIsDamaged() throws Exception {
        LabFolder folder = home.prepare("default", new Settings());
        var unused = new DaemonProcess(folder, DaemonMain.class, List.of());
        ProcessHandle daemon = Stream.generate(() -> LabProcesses.of(folder))
                .flatMap(List::stream)
                .findFirst()
                .orElseThrow();
        assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + daemon.pid())
                        .start()
                        .waitFor())
                .isZero();
        Files.writeString(home.scenario(""), "not a network");
        try (Stream<Path> files = Files.list(folder.path())) {
            for (Path each : files.toList()) {
                Files.writeString(each, "{damaged");
            }
        }
        assertThat(Outcome.of("down").status()).isZero();
        assertThat(daemon.onExit()).succeedsWithin(Duration.ofMinutes(1));
        assertThat(LabFolder.all()).isEmpty();
    }

    @Test
    void aRunIsLeftAloneUntilItsProcessHasGone() {
        LabFolder run = LabFolder.create("run-" + LabFolder.newId(), "process");
        for (String down : List.of("down", "down --all")) {
            assertThat(Outcome.of(down).err()).contains("still going on", "down --name " + run.name());
            assertThat(run.path()).exists();
        }
        ObjectNode identity = (ObjectNode) run.readJson("lab.json").orElseThrow();
        run.writeJson("lab.json", identity.put("maker", "another program with the same process id"));
        LabFolder.create("kept", "local");
        assertThat(Outcome.of("down").err()).contains("left its lab behind", run.name());
        assertThat(Outcome.of("down").out()).contains(run.name());
        assertThat(LabFolder.all()).isEmpty();
    }

    @Test
    void aRunThatCannotStartLeavesEarlierResultsAlone() throws IOException {
        Path events = Files.writeString(home.path().resolve("events.jsonl"), "earlier");
        Files.writeString(home.path().resolve("labs"), "in the way");
        Outcome run = Outcome.of("run --runtime process --out", home.path());
        Files.delete(home.path().resolve("labs"));
        assertThat(run.status()).isEqualTo(ExitStatus.MACHINE_TROUBLE);
        assertThat(events).hasContent("earlier");
    }

    @Test
    void aStartThatGotNoFurtherThanItsFolderIsRemoved() throws IOException {
        Files.createDirectories(home.path().resolve("labs/half"));
        assertThat(Outcome.of("down").out()).contains("half");
        assertThat(LabFolder.all()).isEmpty();
    }
}
