package dev.fiberlab.orchestrator.internal.cli;

import static dev.fiberlab.orchestrator.internal.cli.ScenarioCommand.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.lab.scenario.Action;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A report is enough to repeat its run. */
class ScenarioRoundTripTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--no-pruning --no-regeneration --assignment most-used",
                "--algorithm ksp-ff -k 2",
                "--topology usnet --cut-each=srlg --protection shared --recovery-level lightpath --disjoint node",
                "--topology usnet --cut srlg:duct-3 --cut node:3 --cut 4>3 --wait-to-restore 0",
                "--topology abilene --cut Chicago:NewYork --transceivers unlimited --conversion range:2 --capacity 5",
                "--topology usnet --connections 0 --pce 7 --seed -9223372036854775808",
                "--topology eon --connections 9 --load 12.5 --holding 0.3s --duration 2s --rates 3,2 --protection none",
                "--runtime virtual --policy sp -k 1 --propagation 999.9 --switch-time 24h --control out-of-band --pacing 0 --hello 24h",
                "../topologies/scenarios/cut-and-repair.yaml",
                "../topologies/scenarios/control-faults.yaml",
                "../topologies/scenarios/four-schemes.yaml",
                "../topologies/scenarios/poisson-cut.yaml"
            })
    void ofOptions(String arguments) throws IOException {
        Scenario scenario = read(arguments);
        assertThat(read("", report(scenario))).isEqualTo(scenario);
    }

    @Test
    void ofAwkwardNamesAndEveryKindOfRequest() throws IOException {
        Path demands = Files.writeString(
                folder.resolve("d.csv"),
                "source,target,rate,protection,recovery_level\nnull,007,2,NONE,\n007,null,3,,lightpath\n");
        Scenario scenario = read("", Files.writeString(folder.resolve("s.yaml"), """
                topology:
                  nodes:
                    - {id: "null", lon: 0.00001, lat: -33.123456789012345, splitting: false}
                    - {id: 007, lon: 151.2, lat: 0.1, transceivers: 0}
                    - {id: 'Zürich: "𠮷" \\ #1', conversion: full}
                  links:
                    - {id: busiest, a: "null", b: 007, fibers: 2, srlgs: ["~", "a, b"]}
                    - {a: 007, b: 'Zürich: "𠮷" \\ #1', km: 1e-7, one_way: true, wavelengths: 3}
                connections: 3
                demands: d.csv
                cuts: [busiest]
                traffic: {load: 3}
                events:
                  - {at: 2s, connect: {id: c2, source: 007, target: "null", rate: 1}}
                  - {at: 1s, connect: {source: 007, target: "null", rate: 1}}
                  - {at: 3s, expect: {down: c1, up: [c2], protected: [c2]}}
                  - {at: 3s, repair: busiest}
                  - {at: 4s, cut: "null>007#1"}
                  - {at: 4s, cut: "srlg:a, b"}
                expect: {crankbacks: [">= 1", "!= 2.5"], recovery.lost: 0}
                """));
        Files.delete(demands);
        assertThat(scenario.steps()).containsExactly(new Action.CutFibers(Fault.ofLink(scenario.topology(), 0)));
        assertThat(read("", report(scenario))).isEqualTo(scenario);
    }

    @Test
    void optionsOverrideAReport() throws IOException {
        assertThat(read("--seed 2 --protection none", report(read("")))).isEqualTo(read("--seed 2 --protection none"));
    }

    @Test
    void theDocumentHoldsDefaultsAndCounts() {
        JsonNode document = read("--connections 7 --load 5").document();
        assertThat(document.get("connections").intValue()).isEqualTo(7);
        assertThat(document.get("traffic"))
                .hasToString("{\"load\":5.0,\"holding\":\"1s\",\"duration\":\"10s\",\"protections\":\"same\"}");
        assertThat(document.get("settings").toString().replace("\"", ""))
                .isEqualTo("{concurrency:ordered,algorithm:cgsp,policy:" + EngineSettings.DEFAULT_POLICY.id()
                        + ",k:3,assignment:first-fit,pruning:true,regeneration:true,"
                        + "rates:[1,4,16],protection:restore,"
                        + "recovery_level:connection,disjoint:srlg,runtime:local,propagation:5.0,switch_time:2ms,control:in-band,"
                        + "pce:Pittsburgh,computation:central,hello:1s,dead:4s,retransmit:500ms,pacing:200ms,lsa_refresh:30m,"
                        + "state_refresh:30s,setup_timeout:10s,crankbacks:5,wait_to_restore:1s}");
    }

    private Path report(Scenario scenario) throws IOException {
        ObjectNode report = JsonNodeFactory.instance.objectNode().put("version", 1);
        report.putObject("connections").put("requested", 1);
        report.set("scenario", scenario.document());
        return Files.writeString(folder.resolve("report.json"), report.toPrettyString());
    }
}
