package dev.fiberlab.orchestrator.internal.cli;

import static dev.fiberlab.orchestrator.internal.cli.ScenarioCommand.read;
import static dev.fiberlab.orchestrator.internal.cli.ScenarioCommand.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.SearchLimits;
import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineOptionsTest {
    @TempDir
    Path folder;

    @Test
    void flagsAndKeysReachTheEngine() throws IOException {
        var expected =
                new Engine(Algorithm.CGSP, Policy.SP, new SearchLimits(2, false, true), WavelengthAssignment.MOST_USED);
        assertThat(read("--policy sp -k 2 --no-pruning --assignment Most_Used")
                        .lab()
                        .engine())
                .isEqualTo(expected);
        Path file = scenario("policy: SP, k: 2, pruning: false, regeneration: true, assignment: most-used");
        assertThat(read("", file).lab().engine()).isEqualTo(expected);
        assertThat(read("--no-regeneration", file).lab().engine().limits())
                .isEqualTo(new SearchLimits(2, false, false));
    }

    @Test
    void aFileCannotNameAPlugin() throws IOException {
        assertThat(refusal("", scenario("plugin: mine.jar"))).contains("s.yaml:2: unknown key 'plugin'");
        assertThat(refusal("", scenario("policy: mine"))).contains("s.yaml:2: policy: expected one of sp,", "--plugin");
    }

    @Test
    void aSettingWithoutEffectDrawsAWarningButNotFromAReport() throws IOException {
        Outcome first = Outcome.of(
                "run --runtime virtual --json --algorithm ksp-ff -k 2 --no-pruning --out",
                folder,
                scenario("policy: sp"));
        assertThat(first.err().lines())
                .containsExactly(
                        "fiberlab: warning: " + folder.resolve("s.yaml")
                                + ":2: policy: has no effect on the algorithm ksp-ff",
                        "fiberlab: warning: --no-pruning: has no effect on the algorithm ksp-ff");
        assertThat(first.json().get("settings").has("policy")).isFalse();
        Path report = folder.resolve("report.json");
        assertThat(Outcome.of("run", report).err()).isEmpty();
        assertThat(Outcome.of("run --algorithm layered", report).err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --policy balanced --no-regeneration | cgsp, policy balanced, k=3, first-fit, no regeneration
            --algorithm layered --policy lvh --assignment random | layered, policy lvh, random
            --algorithm ksp-ff -k 4 --assignment last-fit | ksp-ff, k=4, last-fit
            """)
    void everyAlgorithmRunsALab(String options, String model) {
        Outcome outcome = Outcome.of("run --runtime virtual --connections 20 --cut Urbana:Pittsburgh " + options);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains("control; " + model + "\n", "20 established", " 0 lost", "no violation");
    }

    private Path scenario(String settings) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), "connections: 3\nsettings: {" + settings + "}\n");
    }
}
