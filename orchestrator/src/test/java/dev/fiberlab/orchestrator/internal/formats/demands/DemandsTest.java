package dev.fiberlab.orchestrator.internal.formats.demands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DemandsTest {
    private static final Topology TOPOLOGY = new Topology(
            "n",
            16,
            Stream.of("Zürich", "B, C")
                    .map(id -> new Node(id, null, Conversion.NONE, 1, true))
                    .toList(),
            List.of());
    private static final String CLEAN = "source,target,rate,protection\nZürich,\"B, C\",4,none\n\"B, C\",Zürich,16,\n";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r').replace("ü", "u\u0308"),
                "Demands for May\n\n" + CLEAN + ",,,\n# the end\n",
                "sep=;\nRate;Target;Source;Protection\n4,0;B, C;Zürich\u00A0;none\n16; Zürich ;B, C",
                "\tsource\ttarget\trate\tprotection\n0\tZürich\tB, C\t4.0\tnone\n1\tB, C\tZürich\t16\t\n");
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everyFormGivesTheSameDemands(String text) throws IOException {
        assertThat(read(text, StandardCharsets.UTF_8)).containsExactly("0>1 4 NONE", "1>0 16 null");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, 0", "UTF-16LE, 0", "x-UTF-32LE-BOM, 0", "windows-1252, 1"})
    void everyEncodingGivesTheSameDemands(String charset, int guesses) throws IOException {
        assertThat(read(CLEAN, Charset.forName(charset))).containsExactly("0>1 4 NONE", "1>0 16 null");
        assertThat(warnings).hasSize(guesses);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rate, | size, | 1: the header has no column 'rate'
            protection | protecton | 1: unknown column 'protecton'; did you mean 'protection'?
            16, | 17, | 3: rate: expected a whole number from 1 to 16
            16, | 1.000, | 3: rate: expected a whole number
            16, | , | 3: the rate is missing
            16, | 16,none,5 | 3: '5' is in column 5, which has no header
            Zürich,16 | Zurich,16 | 3: target: unknown node 'Zurich'; did you mean 'Zürich'?
            "B, C",4 | Zürich,4 | 2: the source and the target are both 'Zürich'
            """)
    void refusesWithTheLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(good, bad), StandardCharsets.UTF_8))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("d.csv:" + message);
    }

    @Test
    void aStrayByteDoesNotGarbleTheRest() {
        String bytes = new String(CLEAN.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1) + "# café";
        assertThatThrownBy(() -> read(bytes, StandardCharsets.ISO_8859_1))
                .hasMessageContaining("d.csv:4: is not UTF-8, though");
    }

    private List<String> read(String text, Charset charset) throws IOException {
        return Demands.read(
                        TextFile.read(Files.writeString(folder.resolve("d.csv"), text, charset), warnings::add),
                        new LoadedTopology(TOPOLOGY, List.of()),
                        new Settings(),
                        new ProtectionSettings(new Settings(), List.of()),
                        warnings::add)
                .stream()
                .map(demand -> demand.spec().source() + ">" + demand.spec().target() + " "
                        + demand.spec().rate() + " " + demand.stated().scheme())
                .toList();
    }

    @Test
    void gnpyServicesFollowTheLineRate() {
        var file = new TextFile("s", """
        {"path-request": [{"source": "trx Zürich", "destination": "trx B, C",
          "path-constraints": {"te-bandwidth": {"path_bandwidth": 1e11}}}]}""");
        var network = new LoadedTopology(TOPOLOGY, List.of());
        var settings = new Settings();
        settings.addDefault(Rates.LINE_RATE, "400G");
        assertThat(Demands.read(
                        file, network, settings, new ProtectionSettings(new Settings(), List.of()), warnings::add))
                .extracting(demand -> demand.spec().rate())
                .containsExactly(4);
        assertThat(warnings).isEmpty();
        settings.addDefault(DemandScaling.SETTING, "0.1");
        assertThat(Demands.read(
                        file, network, settings, new ProtectionSettings(new Settings(), List.of()), warnings::add))
                .extracting(demand -> demand.spec().rate())
                .containsExactly(10);
    }
}
