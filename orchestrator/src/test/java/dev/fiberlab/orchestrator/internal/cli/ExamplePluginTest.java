package dev.fiberlab.orchestrator.internal.cli;

import static dev.fiberlab.orchestrator.internal.cli.SimulateCommandTest.figures;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplePluginTest {
    private static final Path EXAMPLE = Path.of("../examples/plugin");

    @TempDir
    static Path folder;

    private static Path jar;

    @BeforeAll
    static void build() throws IOException {
        PluginJars.compile(EXAMPLE.resolve("src"), folder.resolve("classes"));
        jar = PluginJars.pack(folder.resolve("example.jar"), folder.resolve("classes"), EXAMPLE.resolve("resources"));
    }

    @Tag("slow")
    @Test
    void bothRunInTheSimulatorOnAnyNumberOfThreads() {
        String sweep = "simulate --json --wavelengths 8 --load 600 --requests 10000 --replications 3"
                + " --algorithm cgsp,single-hop --policy lr,least-loaded --threads ";
        JsonNode results = figures(Outcome.of(sweep + "1 --plugin", jar));
        assertThat(results.findValuesAsText("algorithm")).containsExactly("cgsp", "cgsp", "single-hop");
        assertThat(results.findValuesAsText("policy")).containsExactly("lr", "least-loaded", "null");
        List<Integer> blocked = results.valueStream()
                .map(result -> result.get("blocked").asInt())
                .toList();
        assertThat(blocked).doesNotHaveDuplicates().allMatch(count -> count > 0 && count < 5000);
        assertThat(blocked.get(2)).as("without grooming on the way").isGreaterThan(blocked.get(1));
        assertThat(figures(Outcome.of(sweep + "3 --plugin", jar))).isEqualTo(results);
    }

    @ParameterizedTest
    @CsvSource({"policy, least-loaded", "algorithm, single-hop"})
    void bothRestoreACutInALab(String key, String name, @TempDir Path out) throws IOException {
        String run = "run --runtime virtual --json --connections 40 --cut Urbana:Pittsburgh --" + key + " " + name;
        JsonNode report =
                Outcome.of(run + " --plugin", jar, Path.of("--out"), out).json();
        assertThat(report.at("/settings/" + key).asText()).isEqualTo(name);
        assertThat(report.at("/connections/up").asInt()).isEqualTo(40);
        assertThat(report.at("/recovery/restored").asInt())
                .isPositive()
                .isEqualTo(report.at("/recovery/affected").asInt());
        assertThat(report.at("/audit/violations")).hasToString("0");

        assertThat(Files.readString(out.resolve("report.json"))).doesNotContain("example.jar");
        assertThat(Outcome.of("run", out.resolve("report.json")).err())
                .contains("but found '" + name + "'", "--plugin");
    }
}
