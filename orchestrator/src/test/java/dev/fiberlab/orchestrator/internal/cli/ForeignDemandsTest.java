package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other tools keep the demands in a file of their own, which is no network. */
class ForeignDemandsTest {
    private static final Map<String, String> FILES = Map.of(
            "pair.yaml", "nodes: [Oslo, Bergen]\nlinks: [{a: Oslo, b: Bergen, km: 300}]\n",
            "matrix.n2p", """
                    <network><physicalTopology>
                    <node name="Node 0" xCoord="0" yCoord="0"/><node name="Node 1" xCoord="0" yCoord="0"/>
                    </physicalTopology><demandSet>
                    <demandEntry ingressNodeId="1" egressNodeId="0" offeredTrafficInErlangs="4"/>
                    </demandSet></network>
                    """,
            "matrix.xml", """
                    <network xmlns="http://sndlib.zib.de/network"><networkStructure>
                    <nodes><node id="Bergen"/><node id="Oslo"/></nodes><links/></networkStructure><demands>
                    <demand id="d"><source>Bergen</source><target>Oslo</target><demandValue>4</demandValue></demand>
                    </demands></network>
                    """,
            "services.json", """
                    {"path-request": [{"request-id": "0", "source": "trx Bergen", "destination": "trx Oslo",
                    "path-constraints": {"te-bandwidth": {"path_bandwidth": 1e9}}}]}
                    """,
            "line.json", """
                    {"elements": [{"uid": "a", "type": "Transceiver"}, {"uid": "b", "type": "Transceiver"},
                    {"uid": "f", "type": "Fiber", "params": {"length": 80, "length_units": "km"}}],
                    "connections": [{"from_node": "a", "to_node": "f"}, {"from_node": "f", "to_node": "b"}]}
                    """);

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        for (var file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource({"matrix.n2p, true", "matrix.xml, false", "services.json, false"})
    void demandsFindTheirNodes(String demands, boolean byPosition) {
        Outcome run = Outcome.of(
                "run --json --runtime virtual --topology",
                folder.resolve("pair.yaml"),
                Path.of("--demands"),
                folder.resolve(demands));

        assertThat(run.json().at("/scenario/demands").valueStream())
                .map(demand -> demand.get("source").asText() + ">"
                        + demand.get("target").asText())
                .containsExactly("Bergen>Oslo");
        assertThat(run.err().contains("by position")).as(run.err()).isEqualTo(byPosition);
    }

    @ParameterizedTest
    @CsvSource({"services.json, holds demands but no links", "line.json, has no ROADM", "line.json, has no nodes"})
    void aFileWithoutANetworkCannotRun(String file, String cause) {
        Outcome run = Outcome.of("run --runtime virtual --topology", folder.resolve(file));

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains(cause);
    }
}
