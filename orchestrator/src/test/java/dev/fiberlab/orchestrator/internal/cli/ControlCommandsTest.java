package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ControlCommandsTest {
    @RegisterExtension
    final LabHome home = new LabHome();

    private static JsonNode json(String command) {
        return Outcome.of(command + " --json").json();
    }

    private static void assertBadInput(String command, String message) {
        Outcome outcome = Outcome.of(command);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
    }

    @Tag("slow")
    @Test
    void aLabTellsTheTruthWhileItsControlPlaneIsInTroubleAndItsReportReplays() throws IOException {
        home.start("one", new Settings());
        json("connect B Ames --id kept");
        json("connect B A --id leaving");
        assertBadInput("restart B", "'B' is not dead");
        assertThat(json("crash B").path("dead")).hasToString("[\"B\"]");
        assertBadInput("crash B", "'B' is dead already");
        assertThat(json("connect B D").path("cause").asText()).isEqualTo("agent_down");
        assertThat(Outcome.of("disconnect leaving").out()).contains(": up", "its teardown waits for the restart");
        assertThat(Outcome.of("show lsdb B").out()).contains("B is dead");
        assertThat(json("trace kept").path("path").findValuesAsText("node")).containsExactly("B", "B", "Ames", "Ames");
        assertThat(Outcome.of("audit").out())
                .contains("no violation; traced 2", "only the traffic was checked, because of the crash of B");
        assertThat(Outcome.of("cut bc").out()).containsPattern("kept .* lost +the agent of the source is dead");
        assertThat(json("restart B").path("dead")).isEmpty();
        assertThat(json("show connections").findValuesAsText("status")).containsExactly("up", "released", "blocked");
        json("repair bc");

        json("impair all --delay 1ms --duplication 10%");
        json("partition B Ames");
        assertThat(Outcome.of("status").out())
                .contains(
                        "control of every link: delay 1 ms, duplication 0.1",
                        "partition of Ames, B: every message is lost");
        assertBadInput("heal ab", "'heal' names what was impaired: all");
        assertBadInput("impair ab --loss 2", "--loss: expected a chance");
        json("rejoin Ames B");
        assertThat(json("heal all").path("impairments")).isEmpty();

        assertBadInput("flap ab --down 1h", "at most 10 minutes");
        json("connect A D --protection none --id bare");
        assertThat(json("flap A:D --count 2 --down 20ms --up 20ms")
                        .path("victims")
                        .findValuesAsText("id"))
                .contains("bare");
        assertThat(json("audit").path("traffic_only").asBoolean(true)).isFalse();
        assertThat(Outcome.of("events").out())
                .containsPattern("crash +B\\R")
                .containsPattern("healed +partition of Ames, B\\R");

        Path out = home.path().resolve("out");
        Outcome.of("down --json --out", out).json();
        JsonNode report = new ObjectMapper().readTree(out.resolve("report.json").toFile());
        JsonNode again = Outcome.of("run --runtime virtual --json", out.resolve("report.json"))
                .json();
        assertThat(again.path("control_faults").asInt())
                .isEqualTo(3)
                .isEqualTo(report.path("control_faults").asInt());
        assertThat(again.path("cuts")).hasSize(3);
        assertThat(again.path("connections")).isEqualTo(report.path("connections"));
    }
}
