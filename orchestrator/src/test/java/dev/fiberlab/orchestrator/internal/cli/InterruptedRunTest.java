package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.report.RunReport;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import dev.fiberlab.orchestrator.internal.lab.run.Runner;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptedRunTest {
    private static RunResult interruptAt(int cut, String scenario, Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"), "version: 1\nsettings: {runtime: virtual}\nconnections: 30\n" + scenario);
        var cuts = new AtomicInteger();
        return Runner.run(
                ScenarioReader.read(ScenarioArguments.of(file, AlgorithmCatalog.builtIn()), warning -> {}),
                HostSettings.PLAIN,
                event -> {
                    if (event.kind() == Event.Kind.CUT && cuts.incrementAndGet() == cut) {
                        Thread.currentThread().interrupt();
                    }
                },
                share -> {});
    }

    @Test
    void whatWasUnderWayIsMeasuredAndTheRestIsLeftOut(@TempDir Path folder) throws IOException {
        JsonNode report = RunReport.of(interruptAt(
                1, "cuts: ['Urbana:Pittsburgh', 'Boulder:Houston']\nevents: [{at: 1s, expect: {up: [c1]}}]", folder));

        assertThat(report.get("interrupted").asBoolean()).isTrue();
        assertThat(report.get("cuts")).hasSize(1);
        assertThat(report.at("/expectations/checked").asInt()).isZero();
        assertThat(report.at("/recovery/restored").asInt())
                .isPositive()
                .isEqualTo(report.at("/recovery/affected").asInt());
        assertThat(report.at("/audit/violations").asInt()).isZero();
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void completeCutsAreKept(@TempDir Path folder) throws IOException {
        RunResult result = interruptAt(3, "cut_each: link", folder);

        assertThat(result.interrupted()).isTrue();
        assertThat(result.cuts()).hasSize(2);
    }
}
