package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class TopologyConvertTest {
    private static final String NETWORK = """
            name: ../up
            defaults: {capacity: 48}
            nodes:
              - {id: NO, lon: -0.000001, lat: 59.123456789012, transceivers: unlimited, conversion: "range:2"}
              - {id: 1.10, splitting: false}
              - 007
              - "東京 'a' \\"b\\" <&> #c: \\\\ 😀"
              - "null"
            links:
              - {a: NO, b: 1.10, km: 0.30000000000000004, srlgs: [007, "x, y"], fibers: 2}
              - {a: NO, b: 1.10, km: 0, wavelengths: 1024}
              - {id: "~", a: "東京 'a' \\"b\\" <&> #c: \\\\ 😀", b: "null", km: 5, one_way: true}
            demands:
              - {source: NO, target: 007, value: 2.5}
              - {source: NO, target: 007, value: 1}
              - {source: "null", target: 1.10, value: 1e-90}
            """;

    private Path folder;
    private Path source;

    @BeforeEach
    void write(@TempDir Path temporary) throws IOException {
        folder = temporary;
        source = Files.writeString(folder.resolve("source.yaml"), NETWORK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"topology convert", "topology convert --json"})
    void ourOwnFormatLosesNothing(String command) throws IOException {
        Files.writeString(source, NETWORK.replace("😀", "😀\\uFFFF"));
        JsonNode before = Outcome.of("topology show --json", source).json();
        Path copy = Files.writeString(
                folder.resolve("copy"), Outcome.of(command, source).out());
        assertThat(before.path("demand_list")).hasSize(3);
        assertThat(Outcome.of("topology show --json", copy).json()).isEqualTo(before);
    }

    @Test
    void nodeLinkCarriesTheEquipmentAndAddsUpDemands() {
        Outcome outcome = Outcome.of("topology convert --to node-link", source);
        assertThat(Stream.of(
                                "/graph/capacity",
                                "/graph/demands/NO/007",
                                "/nodes/0/transceivers",
                                "/edges/0/target",
                                "/edges/0/srlgs/1",
                                "/edges/2/one_way")
                        .map(pointer -> outcome.json().at(pointer).asText()))
                .containsExactly("48", "3.5", "unlimited", "1.10", "x, y", "true");
        assertThat(outcome.err()).contains("added up").hasLineCount(1);
    }

    @Test
    void graphmlIsToldByTheExtension() throws Exception {
        Path file = folder.resolve("n.GraphML");
        assertThat(Outcome.of("topology convert " + source + " --out", file).err())
                .contains("demands (3) are left out");
        Document xml =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        XPath path = XPathFactory.newDefaultInstance().newXPath();
        assertThat(path.evaluate("//edge[3]/@source", xml)).isEqualTo("東京 'a' \"b\" <&> #c: \\ 😀");
        assertThat(path.evaluate("//edge[1]/data[@key = //key[@attr.name = 'srlgs']/@id]", xml))
                .isEqualTo("007|x, y");
    }

    @Test
    void aFileStaysInItsFolderAndIsReplacedOnlyByForce() {
        String command = "topology convert " + source + " --out " + folder + "/new/";
        assertThat(Outcome.of(command).status()).isZero();
        assertThat(folder.resolve("new/_._up.yaml")).exists();
        assertThat(Outcome.of(command).err()).contains("exists; --force replaces it");
        assertThat(Outcome.of(command + " --force").status()).isZero();
    }

    @Test
    void refusesWhatItCannotWrite() throws IOException {
        assertThat(Outcome.of("topology convert eon --out", folder.resolve("n.gml"))
                        .err())
                .contains("tells no format");
        assertThat(Outcome.of("topology convert eon --to graphml --json").err()).contains("name a file with --out");
        Files.writeString(source, NETWORK.replace("x, y", "x|y"));
        assertThat(Outcome.of("topology convert --to graphml", source).err())
                .contains("holds a '|'")
                .hasLineCount(1);
    }

    @Test
    void aNetworkWithNoNodesIsShownAndConvertedButNotRun() throws IOException {
        Files.writeString(source, "nodes: []");
        assertThat(Outcome.of("topology show", source).out()).startsWith("source: 0 nodes, 0 links, 0 components");
        Files.writeString(source, Outcome.of("topology convert", source).out());
        assertThat(Outcome.of("topology show --json", source)
                        .json()
                        .at("/diameter/exact")
                        .asBoolean())
                .isTrue();
        assertThat(Outcome.of("run --runtime virtual --topology", source).err()).contains("the network has no nodes");
    }

    @Test
    void showNamesTheBridges() throws IOException {
        assertThat(Outcome.of("topology show", source).out())
                .contains("Degree: 0 to 2, mean 1.20.", "Diameter: 5.0 km, 1 hop, between", "is possible (1): ~.");
        Files.writeString(source, "nodes: [A, B]");
        assertThat(Outcome.of("topology show --json", source).json().path("bridges"))
                .isEmpty();
    }
}
