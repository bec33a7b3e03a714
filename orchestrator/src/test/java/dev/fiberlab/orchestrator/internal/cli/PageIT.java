package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.w3c.dom.Document;

/** The live page and the reports, in a real browser. */
@EnabledIfSystemProperty(
        named = "fiberlab.browser",
        matches = "true",
        disabledReason = "needs Chromium; add -Dfiberlab.browser")
class PageIT {
    private static final String SCRIPT = "</script><script>hacked=1</script>";
    private static final String IMAGE = "<img src=x onerror=hacked=1>";

    @RegisterExtension
    final LabHome home = new LabHome();

    @TempDir
    Path folder;

    private Browser browser;
    private Path network;

    @BeforeEach
    void start() throws IOException {
        network = Files.writeString(folder.resolve("network.yaml"), """
                version: 1
                name: "%2$s"
                nodes:
                  - {id: A, lon: 0, lat: 0}
                  - {id: B, lon: 10, lat: 1}
                  - {id: C, lon: 9, lat: 8}
                  - {id: "%1$s", lon: 1, lat: 7}
                links:
                  - {id: ab, a: A, b: B, km: 400}
                  - {id: bc, a: B, b: C, km: 400}
                  - {id: "%2$s", a: C, b: "%1$s", km: 400}
                  - {id: da, a: "%1$s", b: A, km: 400}
                """.formatted(SCRIPT, IMAGE));
        browser = new Browser(folder);
    }

    @AfterEach
    void requireNamesStayedText() {
        try (Browser closing = browser) {
            assertThat(closing.run("return window.hacked")).isNull();
            assertThat(closing.texts("img")).isEmpty();
        }
    }

    private void openLab(String options) {
        browser.open(URI.create(Outcome.of("up --json " + options + " --topology", network)
                .json()
                .path("page")
                .asText()));
        browser.awaitText("#readout", "Now");
    }

    private JsonNode openReport(String command) {
        Path out = folder.resolve("out");
        JsonNode report = Outcome.of(command + " --json --out", out).json();
        browser.open(out.resolve("report.html").toUri());
        return report;
    }

    private static String rounded(JsonNode millis) {
        return String.format(Locale.ROOT, "%.2f", millis.asDouble());
    }

    @Test
    void aUserConnectsCutsAndSeesTheRestorationUntilTheLabGoes() {
        openLab("--policy sp");
        assertThat(browser.texts(".names text")).containsExactlyInAnyOrder("A", "B", "C", SCRIPT);

        browser.click("[data-node=A]");
        browser.click("[data-node=B]");
        browser.awaitText("#details td", "A › B");
        browser.awaitText("#latency figure[data-name=setup]", "Setup, 1 sample");

        browser.click("[data-link=ab]");
        browser.awaitText("#recovery", "1 hit, 1 restored, 0 lost");
        JsonNode status = Outcome.of("status --json").json();
        assertThat(status.path("faults").toString()).isEqualTo("[\"ab\"]");
        browser.awaitText("#recovery", "The slowest took " + rounded(status.at("/latency_ms/restoration/max")));
        browser.awaitText("#episode", "Recovery after ab");
        assertThat(browser.texts("#ladder .rung text")).contains("Path", "Resv");
        assertThat(browser.texts("#ladder .band")).contains("computation", "signaling");

        browser.awaitText("#readout", "Now: 1 up, 0 down, 1 restored");
        assertThat(browser.lines("restored")).isEqualTo(3);
        assertThat(browser.texts("#details td")).contains("A › " + SCRIPT + " › C › B");
        browser.choose("#replay", "Cut of ab");
        browser.run("time.value = 300; time.dispatchEvent(new Event('input'))");
        browser.awaitText("#readout", "0 up, 1 down");
        assertThat(List.of(browser.lines("dark"), browser.lines("restored"))).containsExactly(1, 0);
        browser.choose("#replay", "Now");

        browser.click("[data-link=ab]");
        browser.awaitText("#outcome", "is repaired");
        browser.choose("#protection", "a dedicated backup");
        browser.click("[data-node=B]");
        browser.click("[data-node=C]");
        browser.awaitText("#details h3", "Backup");
        assertThat(List.of(browser.lines("working"), browser.lines("backup"))).containsExactly(1, 3);
        browser.choose("#mode", "inspect");
        browser.click("[data-link=da]");
        browser.awaitText("#details", "backup of c2");
        assertThat(browser.texts("#details button.link")).contains("c1");

        Outcome.of("down --json --out", folder.resolve("life")).json();
        browser.awaitText("#banner", "The lab has gone away");
        browser.open(folder.resolve("life/report.html").toUri());
        browser.awaitText("#latency", "× floor");
    }

    @Test
    void theKeyboardAloneConnectsAndCutsInALabOfProcesses() {
        openLab("--runtime process");
        browser.find("#measure").sendKeys(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB);
        browser.type(Keys.ENTER, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ENTER);
        browser.awaitText("#details td", "A › B");
        browser.type(Keys.ARROW_LEFT, Keys.ENTER);

        browser.awaitText("#recovery", "ab (A – B): 1 hit, 1 restored");
        browser.awaitText("#episode", "Recovery after ab");
        assertThat(browser.texts("#ladder .rung title")).isNotEmpty().allMatch(rung -> rung.contains("arrived at"));
    }

    @Test
    void theReportOfARunReplaysItsCut() throws Exception {
        JsonNode report = openReport("run --connections 30 --cut ab --topology " + network);
        int hit = report.at("/recovery/affected").asInt();

        browser.awaitText("#readout", "30 up, 0 down, " + hit + " restored");
        assertThat(browser.texts("header b")).contains(rounded(report.at("/latency_ms/restoration/p50")) + " ms");
        browser.find("#time").sendKeys(Keys.HOME);
        browser.awaitText("#readout", "Before the cut: 30 up, 0 down");
        browser.find("#time").sendKeys(Keys.PAGE_UP);
        browser.awaitText("#readout", (30 - hit) + " up, " + hit + " down");
        browser.press("Replay");
        browser.awaitText("#readout", "30 up, 0 down, " + hit + " restored");

        assertThat(browser.texts("#latency .floor")).hasSize(2);
        for (String figure : List.of("map", "ladder", "phases", "restoration")) {
            Document saved = browser.save(figure);
            assertThat(saved.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
            assertThat(saved.getElementsByTagName("path").getLength()).isGreaterThan(4);
            assertThat(saved.getElementsByTagName("script").getLength()).isZero();
        }
        assertThat(Files.readString(folder.resolve("out/report.html"))).doesNotContain("hacked");
    }

    @Test
    void theReportOfASweepShowsEachCutAndAGroup() throws IOException {
        Path groups =
                Files.writeString(folder.resolve("in.csv"), "id,members,rate\n__proto__,Seattle|Houston|Ithaca,2\n");
        JsonNode report = openReport(
                "run --runtime virtual --connections 20 --cut-each --architecture all-optical --groups " + groups);

        for (JsonNode cut : report.path("cuts")) {
            browser.choose("#replay", "Cut of " + cut.path("fault").asText() + ",");
            browser.awaitText(
                    "#recovery",
                    cut.path("fault").asText() + ": " + cut.path("affected") + " hit, " + cut.path("restored")
                            + " restored");
        }
        browser.choose("#replay", "The whole run");
        String slowest = rounded(report.at("/latency_ms/restoration/max"));
        browser.await(
                () -> String.valueOf(browser.run("return episode.value"))
                        .matches("Recovery after \\S+, " + slowest + " ms"),
                () -> "the slowest ladder");
        browser.press("__proto__");
        browser.awaitText("#details", "all-optical · 2 units from each member");
        assertThat(browser.texts("#details tbody tr")).hasSize(6);
    }

    @Test
    void aCutThatIsRepairedAtOnceStillShowsWhoCameBackAndHow() throws IOException {
        Path scenario = Files.writeString(folder.resolve("blink.yaml"), """
            version: 1
            settings: {runtime: virtual, policy: sp}
            events:
              - {at: 0s, connect: {id: x, source: A, target: B, rate: 1}}
              - {at: 0s, connect: {id: y, source: A, target: B, rate: 1, protection: none}}
              - {at: 1s, cut: ab}
              - {at: 1005ms, repair: ab}
            """);
        openReport("run " + scenario + " --topology " + network);

        browser.awaitText("#recovery", "2 hit, 1 restored, 1 lost (1 back after a repair)");
        assertThat(browser.lines("restored")).isGreaterThanOrEqualTo(3);
    }

    @Test
    void theReportOfASimulationHasAnIntervalForEveryPoint() throws Exception {
        JsonNode report = openReport("simulate --policy lph,lr --load 50,1500,2500 --requests 5000");

        long blocking = report.path("results")
                .valueStream()
                .filter(point -> point.path("blocked").asInt() > 0)
                .count();
        browser.awaitText("#request_blocking svg", "10⁻¹");
        assertThat(blocking).isBetween(1L, 5L);
        assertThat(browser.texts("#request_blocking .interval")).hasSize((int) blocking);
        assertThat(browser.texts("#request_blocking .bound")).hasSize(6 - (int) blocking);
        assertThat(browser.save("bandwidth-blocking").getDocumentElement().getTextContent())
                .contains("lph", "lr", "Offered load (Erlang)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"restore", "shared", "dedicated --recovery-level lightpath"})
    void theReportOfAPlanShowsTheLoadUnderEachCut(String protection) throws IOException {
        Path demands = Files.writeString(folder.resolve("in.csv"), "source,target,rate\nA,B,8\nB,C,4\n");
        openReport("plan --wavelengths 2 --time-limit 300ms --protection " + protection + " --topology " + network
                + " --demands " + demands);

        browser.awaitText("#readout", "at 25%");
        browser.choose("#failure", "Cut of ab");
        browser.awaitText("#readout", "1 demand hit, 1 moved, 0 down");
        assertThat(browser.lines("restored")).isEqualTo(3);
        assertThat(browser.texts("#cuts .clickable title")).hasSize(4).anyMatch(title -> title.startsWith(IMAGE));
    }

    @Test
    void aPlanForGroupsIsLaidOutWithoutCoordinates() throws IOException {
        Path ring = Files.writeString(folder.resolve("ring.txt"), "A B 10\nB C 10\nC D 10\nD A 10\n");
        Path groups = Files.writeString(folder.resolve("in.csv"), "id,members,rate\ng,A|C,2\n");
        openReport("plan --algorithm heuristic --architecture opaque --topology " + ring + " --groups " + groups);

        browser.press("g");
        browser.awaitText("#details", "opaque");
        assertThat(browser.texts("#roster td")).contains("A, C");
        assertThat(browser.texts("#details tbody tr")).hasSize(4);
        assertThat(Stream.of("A", "B", "C", "D")
                        .map(node -> browser.find("[data-node=" + node + "]").getLocation()))
                .doesNotHaveDuplicates();
    }
}
