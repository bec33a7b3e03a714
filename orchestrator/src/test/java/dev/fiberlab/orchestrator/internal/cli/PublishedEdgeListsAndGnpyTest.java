package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedEdgeListsAndGnpyTest {
    private static final Path FOLDER = Path.of("../../shared/topologies");

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.exists(FOLDER), FOLDER + " is not here");
    }

    @ParameterizedTest
    @CsvSource({
        "edfa_example_network.json, has no nodes",
        "meshTopologyExampleV2_services.json, holds demands but no links"
    })
    void filesWithoutANetworkCannotRun(String file, String cause) {
        Outcome outcome = Outcome.of(
                "run --runtime virtual --topology", FOLDER.resolve("gnpy").resolve(file));
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "edge-list/xdrl-nsfnet.txt, net2plan/trafficMatrix-NSFNet.n2p, true",
        "sndlib-xml/abilene.xml, sndlib-xml/demandMatrix-abilene-zhang-5min-20040301-0000.xml, false",
        "gnpy/meshTopologyExampleV2.json, gnpy/meshTopologyExampleV2_services.json, false"
    })
    void filesOfDemandsFindTheirNodes(String network, String demands, boolean byPosition, @TempDir Path folder) {
        Outcome outcome = Outcome.of(
                "run --json --runtime virtual --topology",
                FOLDER.resolve(network),
                Path.of("--demands"),
                FOLDER.resolve(demands),
                Path.of("--out"),
                folder);
        assertThat(outcome.json().at("/scenario/demands").size())
                .isEqualTo(Outcome.of("topology show --json", FOLDER.resolve(demands))
                        .json()
                        .get("demands")
                        .asInt());
        assertThat(outcome.err().contains("by position")).isEqualTo(byPosition);
    }
}
