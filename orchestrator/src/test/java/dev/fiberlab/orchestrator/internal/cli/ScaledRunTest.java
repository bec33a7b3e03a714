package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaledRunTest {
    @Test
    void aReportKeepsScaledDemandsAndNamedRates(@TempDir Path folder) throws IOException {
        Path network = Files.writeString(folder.resolve("net.txt"), "A B 10\nB C 10\nC A 10");
        Path demands = Files.writeString(folder.resolve("d.csv"), "source;target;rate\nA;B;10,5\nB;C;0,2");
        JsonNode report = Outcome.of(
                        "run --json --runtime virtual --scale 2 --connections 1 --line-rate 100G --rates 25G --topology",
                        network,
                        Path.of("--demands"),
                        demands,
                        Path.of("--out"),
                        folder)
                .json();
        assertThat(report.at("/scenario/demands").findValuesAsText("rate")).containsExactly("16", "5", "1");
        assertThat(Outcome.of("run --json", folder.resolve("report.json"))
                        .json()
                        .get("scenario"))
                .isEqualTo(report.get("scenario"));
    }
}
