package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fiberlab.orchestrator.internal.cli.lab.AuditCommand;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.runtime.LabTeardown;
import dev.fiberlab.proto.internal.v1.AuditResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabCommandsTest {
    @RegisterExtension
    final LabHome home = new LabHome();

    private static JsonNode json(String command) {
        return Outcome.of(command + " --json").json();
    }

    private static List<String> texts(JsonNode array, String pointer) {
        return array.valueStream().map(each -> each.at(pointer).asText()).toList();
    }

    private static void assertRefused(String command, int status, String message) {
        Outcome outcome = Outcome.of(command);
        assertThat(outcome.err()).hasLineCount(1).contains(message);
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void aCutTellsWhoWasHitAndARepairWhoCameBack() throws IOException {
        home.start("one", new Settings());
        assertThat(json("connect A Ames --rate OC-12").findValuesAsText("link")).containsExactly("ab", "bc");
        json("connect A Ames --protection none --id bare");
        json("connect D A --id apart");

        JsonNode cut = json("cut B:A");
        assertThat(cut.path("fault").asText()).isEqualTo("ab");
        assertThat(texts(cut.path("victims"), "/connection/id")).containsExactly("c1", "bare");
        assertThat(texts(cut.path("victims"), "/outcome")).containsExactly("restored", "lost");
        assertThat(cut.at("/victims/1/connection/cause").asText()).isEqualTo("unprotected");
        JsonNode restored = cut.at("/victims/0");
        assertThat(restored.at("/connection/route").findValuesAsText("link")).containsExactly("da", "cd");
        assertThat(restored.path("phases_ms")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isPositive()
                .isCloseTo(restored.path("outage_ms").asDouble(), within(1e-6));

        JsonNode links = json("show links").path("links");
        assertThat(texts(links, "/status")).containsExactly("cut", "up", "up", "up", "up");
        assertThat(texts(links, "/connections")).containsExactly("0", "0", "1", "2", "0");
        assertThat(links.at("/2/used_from_a").asInt()).isZero();
        assertThat(links.at("/2/used_from_b").asInt()).isOne();
        assertThat(texts(json("show lightpaths").path("lightpaths"), "/load")).containsExactlyInAnyOrder("4", "1");
        assertThat(Outcome.of("show lsdb pce").out()).containsPattern("link +ab +A +B +\\d+ +dark");

        JsonNode trace = json("trace c1");
        assertThat(texts(trace.path("path"), "/node")).containsExactly("A", "A", "D", "Ames", "Ames");
        assertThat(texts(trace.path("events"), "/event")).containsSubsequence("requested", "up", "cut", "hit", "up");
        JsonNode status = json("status");
        assertThat(texts(status.path("faults"), "")).containsExactly("ab");
        assertThat(status.at("/latency_ms/restoration/max")).isEqualTo(restored.path("outage_ms"));

        assertThat(Outcome.of("repair ab").out())
                .contains("1 connection back, 0 still down")
                .containsPattern("bare .* A > ");
        assertThat(json("disconnect c1").path("teardown_ms").asDouble()).isPositive();
        assertThat(json("disconnect c1").path("status").asText()).isEqualTo("released");
        assertThat(texts(json("show connections").path("connections"), "/status"))
                .containsExactly("released", "up", "up");
        assertThat(json("audit").path("traced").asInt()).isEqualTo(2);

        assertThat(json("events --last 2").path("events")).hasSize(2);
        List<String> events = texts(json("events").path("events"), "/event");
        Path out = home.path().resolve("out");
        assertThat(Outcome.of("down --json --out", out).json().at("/removed/0").asText())
                .isEqualTo("one");
        assertThat(LabFolder.all()).isEmpty();
        assertThat(Files.readAllLines(out.resolve("events.jsonl"))).hasSize(events.size() + 1);
        JsonNode report = new ObjectMapper().readTree(out.resolve("report.json").toFile());
        assertThat(report.at("/recovery/restored_after_repair").asInt()).isOne();
        JsonNode again = Outcome.of("run --runtime virtual --json", out.resolve("report.json"))
                .json();
        assertThat(again.path("connections")).isEqualTo(report.path("connections"));
        assertThat(again.path("recovery")).isEqualTo(report.path("recovery"));
    }

    @Test
    void faultsOverlapAndABadOrderChangesNothing() throws IOException {
        home.start("one", new Settings());
        json("connect A B --protection dedicated --id gold");
        assertThat(json("trace gold").path("backup").findValuesAsText("link")).contains("da", "cd", "bc");
        assertThat(json("cut ab#1").path("victims")).isEmpty();
        assertThat(json("show links").at("/links/0/status").asText()).isEqualTo("partial");
        assertThat(json("cut srlg:duct").at("/victims/0/switched").asBoolean()).isTrue();
        assertThat(json("cut node:B").at("/victims/0/outcome").asText()).isEqualTo("lost");
        assertThat(json("connect A B").path("status").asText()).isEqualTo("blocked");
        assertThat(Outcome.of("repair ab#1").out()).contains("0 connections back, 1 still down");

        Map.of(
                        "connect A Amse", "unknown node 'Amse'; did you mean 'Ames'?",
                        "connect A A", "the source and the target are both 'A'",
                        "connect A B --rate 17", "from 1 to 16",
                        "connect A B --protection dedicatd", "did you mean 'dedicated'?",
                        "connect A B --id gold", "has been used",
                        "disconnect glod", "did you mean 'gold'?",
                        "cut cdd", "did you mean 'cd'?",
                        "cut node:B", "is cut already",
                        "repair ab", "a repair names what was cut: srlg:duct, node:B",
                        "show lsdb Amse", "did you mean 'Ames'?")
                .forEach((command, message) -> assertRefused(command, ExitStatus.BAD_INPUT, message));
        assertThat(json("status").at("/connections/requested").asInt()).isEqualTo(2);
        assertThat(Outcome.of("down --out", home.scenario("")).status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(json("audit").path("violations").asInt()).isZero();
    }

    @Test
    void labsAreToldApartByName() throws IOException {
        assertRefused("audit", ExitStatus.MACHINE_TROUBLE, "no lab is up; start one with 'fiberlab up'");
        assertThat(json("down").path("removed")).isEmpty();
        home.start("east", new Settings());
        LabFolder run = LabFolder.create("run-" + LabFolder.newId(), "process");
        assertThat(json("status").path("name").asText()).isEqualTo("east");
        LabTeardown.of(run);
        home.prepare("west", new Settings());

        assertRefused("cut ab", ExitStatus.BAD_INPUT, "2 labs (east, west); choose one with --name");
        assertRefused("down", ExitStatus.BAD_INPUT, "choose one with --name");
        assertRefused("down --name eats", ExitStatus.MACHINE_TROUBLE, "did you mean 'east'?");
        assertRefused("down --name ../labs", ExitStatus.BAD_INPUT, "lower-case letters");
        assertRefused("up --name east", ExitStatus.MACHINE_TROUBLE, "a lab named 'east' exists");
        assertRefused("cut ab --name west", ExitStatus.MACHINE_TROUBLE, "fiberlab down --name west");
        JsonNode labs = json("status").path("labs");
        assertThat(texts(labs, "/name")).containsExactly("east", "west");
        assertThat(texts(labs, "/topology")).containsExactly("kite", "");
        assertThat(texts(json("down --all").path("removed"), "")).containsExactly("east", "west");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            up --runtime virtual | a virtual lab cannot stay up
            up --monitoring | needs --runtime docker
            up --port 70000 | --port: expected a whole number from 0 to 65535
            up --port 5 --metrics-port 5 | must differ
            up --cut A:B | unknown option
            up --name Big | lower-case letters
            """)
    void upChecksItsInputBeforeItMakesAnything(String command, String message) {
        assertRefused(command, ExitStatus.BAD_INPUT, message);
        assertThat(LabFolder.all()).isEmpty();
    }

    @Test
    void aViolationFailsTheAudit() {
        AuditResult audit = AuditResult.newBuilder()
                .setViolations(1)
                .addFindings("no light")
                .build();
        var out = new StringWriter();
        new AuditCommand().print(audit, new PrintWriter(out));
        assertThat(out.toString()).contains("FAILED: 1 finding", "no light");
        assertThat(new AuditCommand().exitStatus(audit)).isEqualTo(ExitStatus.CHECK_FAILED);
    }

    @Test
    void aGroupIsSetUpRestoredAndReleasedAsAWhole() throws IOException {
        home.start("one", new Settings());
        JsonNode group = json("connect A B Ames --architecture all-optical --rate 3");
        assertThat(group.get("status").asText()).isEqualTo("up");
        assertThat(group.get("legs")).hasSize(6);
        assertThat(json("show connections").path("connections")).isEmpty();
        assertThat(json("trace g1/A>Ames").path("path")).hasSize(3);
        assertRefused("disconnect g1/A>Ames", ExitStatus.BAD_INPUT, "is a leg of a group");
        assertRefused("connect A B --id g1", ExitStatus.BAD_INPUT, "has been used in this lab");
        assertRefused("connect A B A", ExitStatus.BAD_INPUT, "the member 'A' is repeated");

        JsonNode recovery = json("cut ab").get("recovery");
        assertThat(recovery.get("restored").asInt())
                .isEqualTo(recovery.get("affected").asInt())
                .isPositive();
        assertThat(json("audit").path("violations").asInt()).isZero();
        assertThat(Outcome.of("show groups").out()).contains("g1 of A, B, Ames, rate 3, all-optical: up");
        assertThat(Outcome.of("status").out())
                .contains("0 connections up", "1 group up", "group setup", "group restoration");
        assertThat(Outcome.of("audit").out()).contains("every stream of 1 group");
        assertThat(json("disconnect g1").get("status").asText()).isEqualTo("released");
        assertThat(json("audit").path("violations").asInt()).isZero();
    }
}
