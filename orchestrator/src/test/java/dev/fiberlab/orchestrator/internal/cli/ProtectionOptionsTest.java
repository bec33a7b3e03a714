package dev.fiberlab.orchestrator.internal.cli;

import static dev.fiberlab.orchestrator.internal.cli.ScenarioCommand.read;
import static dev.fiberlab.orchestrator.internal.cli.ScenarioCommand.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.path.internal.core.model.Diversity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectionOptionsTest {
    @TempDir
    Path folder;

    @Test
    void aRowOverridesTheSettingsAndNoneHasNoLevel() throws IOException {
        Path demands = Files.writeString(folder.resolve("d.csv"), """
                source,target,rate,protection,Recovery Level
                1,2,1,,
                1,2,1,none,
                1,2,1,Dedicated,connection
                1,2,1,restore,lightpath
                """);
        String options = "--topology usnet --demands " + demands;
        assertThat(read(options + " --protection shared --recovery-level lightpath --disjoint node")
                        .initial())
                .allMatch(order -> order.protection().diversity() == Diversity.NODE)
                .extracting(order -> order.scheme() + " " + order.protection().lightpathLevel())
                .containsExactly("SHARED true", "NONE false", "DEDICATED false", "RESTORE true");
        assertThat(refusal(options + " --algorithm ksp-ff"))
                .startsWith(demands + ":4: protection: the algorithm ksp-ff cannot");
    }

    @ParameterizedTest
    @CsvSource({"--disjoint link, 1", "--disjoint link --protection shared --load 3, 0", "--protection none, 0"})
    void disjointnessWithNoBackupDrawsAWarning(String arguments, int warnings) {
        ScenarioCommand command = new ScenarioCommand();
        command.accept(arguments);
        assertThat(command.warnings)
                .hasSize(warnings)
                .allMatch(warning -> warning.startsWith("--disjoint: has no effect"));
    }

    @ParameterizedTest
    @CsvSource({"--cut-each, 43, 23-24", "--cut-each=srlg, 49, srlg:duct-17", "--cut-each node, 24, node:24"})
    void cutEachTakesThePlaceOfTheDemonstrationsCut(String option, int faults, String last) {
        Scenario scenario = read(option + " --topology usnet");
        assertThat(scenario.eachFault())
                .hasSize(faults)
                .last()
                .extracting(Fault::name)
                .isEqualTo(last);
        assertThat(scenario.steps()).isEmpty();
        assertThat(scenario.initial()).isEqualTo(read("--topology usnet").initial());
    }

    @Test
    void aBareCutEachLeavesTheFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), "connections: 2\ncut_each: false");
        assertThat(read("", file).eachFault()).isEmpty();
        assertThat(read("--cut-each " + file)).isEqualTo(read("--connections 2 --cut-each"));
    }
}
