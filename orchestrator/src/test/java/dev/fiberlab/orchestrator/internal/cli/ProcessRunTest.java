package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each lab here is three or four real JVMs, so there are few of them and each shows much. */
class ProcessRunTest {
    private static final String TRIANGLE = """
            version: 1
            topology:
              version: 1
              nodes: [{id: 'Zürich "$HOME"'}, {id: B}, {id: C}]
              links:
                - {id: ab, a: 'Zürich "$HOME"', b: B, km: 200, srlgs: [düct]}
                - {id: bc, a: B, b: C, km: 300}
                - {id: ca, a: C, b: 'Zürich "$HOME"', km: 400}
            connections: 12
            """;

    @TempDir
    static Path folder;

    private static String home;

    @BeforeAll
    static void moveHome() {
        home = System.setProperty("fiberlab.home", folder.resolve("home").toString());
    }

    @AfterAll
    static void restoreHome() {
        System.setProperty("fiberlab.home", Objects.requireNonNullElse(home, ""));
    }

    private static Path scenario(String more) throws IOException {
        return Files.writeString(folder.resolve("scenario.yaml"), TRIANGLE + more);
    }

    @Test
    void twoAgentsRestoreACut() throws IOException {
        Path pair = Files.writeString(folder.resolve("pair.yaml"), """
                topology: {nodes: [A, B], links: [{id: short, a: A, b: B, km: 10}, {id: long, a: A, b: B, km: 900}]}
                settings: {policy: sp, pacing: 20ms, retransmit: 100ms}
                connections: 2
                cuts: [short]
                """);

        JsonNode report = Outcome.of("run --json --runtime process", pair).json();

        assertThat(report.at("/recovery/restored").asInt()).isEqualTo(2);
        assertThat(LabFolder.all()).isEmpty();
    }

    @Tag("slow")
    @Test
    void itDoesWhatTheVirtualLabDoesAndLeavesNothing() throws IOException {
        Path example = Path.of("../examples/plugin");
        PluginJars.compile(example.resolve("src"), folder.resolve("classes"));
        Path jar = PluginJars.pack(
                folder.resolve("a plugin.jar"), folder.resolve("classes"), example.resolve("resources"));
        Path scenario = scenario("cut_each: link\nsettings: {policy: least-loaded, pacing: 20ms, retransmit: 100ms}\n");
        Set<ProcessHandle> before = ProcessHandle.current().descendants().collect(Collectors.toSet());

        JsonNode real = Outcome.of("run --json --runtime process --plugin", jar, scenario)
                .json();
        JsonNode virtual = Outcome.of("run --json --runtime virtual --plugin", jar, scenario)
                .json();

        assertThat(real.get("connections")).isEqualTo(virtual.get("connections"));
        assertThat(real.get("capacity")).isEqualTo(virtual.get("capacity"));
        assertThat(real.get("cuts").findValues("affected"))
                .isEqualTo(virtual.get("cuts").findValues("affected"));
        assertThat(real.at("/recovery/restored").asInt())
                .isPositive()
                .isEqualTo(virtual.at("/recovery/restored").asInt());
        assertThat(real.at("/latency_ms/restoration/p50").asDouble())
                .as("a switch time at least")
                .isGreaterThan(2);
        assertThat(real.at("/recovery_phases_ms/detection/p50").asDouble()).isNotNegative();
        assertThat(real.get("clock_error_ms").asDouble()).isZero();
        assertThat(LabFolder.all()).isEmpty();
        assertThat(ProcessHandle.current()
                        .descendants()
                        .filter(child -> child.info().commandLine().isPresent()))
                .allMatch(before::contains);
    }
}
