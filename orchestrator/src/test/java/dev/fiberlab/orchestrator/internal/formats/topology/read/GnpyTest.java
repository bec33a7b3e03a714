package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.orchestrator.internal.formats.demands.Demands;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.path.internal.core.model.Position;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GnpyTest {
    private static final String NETWORK = """
            {"elements": [{"uid": "roadm A", "type": "Roadm"}, {"uid": "roadm B", "type": "Roadm"},
             {"uid": "client", "type": "Transceiver"}, {"uid": "amp", "type": "Edfa"},
             {"uid": "f1", "type": "Fiber", "params": {"length": 40500, "length_units": "m"}},
             {"uid": "f2", "type": "RamanFiber", "params": {"length": "20", "length_units": "km"}},
             {"uid": "f3", "type": "Fiber", "params": {"length": 60.5}}],
             "connections": [{"from_node": "roadm A", "to_node": "f1"}, {"from_node": "f1", "to_node": "amp"},
             {"from_node": "amp", "to_node": "f2"}, {"from_node": "f2", "to_node": "roadm B"},
             {"from_node": "roadm B", "to_node": "f3"}, {"from_node": "f3", "to_node": "roadm A"},
             {"from_node": "roadm B", "to_node": "client"}]}
            """;
    private static final String SERVICES = """
            {"path-request": [{"request-id": "0", "source": "trx A", "destination": "client", "bidirectional": true,
             "path-constraints": {"te-bandwidth": {"path_bandwidth": 1e11}}}]}
            """;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void chainsAreLinks(boolean yang) {
        String text = yang ? "{\"gnpy-network-topology:topology\": " + NETWORK + "}" : NETWORK;
        assertThat(read(new TextFile("f", text)).topology().links())
                .extracting(link -> link.id() + " " + link.km() + " " + link.oneWay())
                .containsExactly("A-B 60.5 false");
        assertThat(warnings).singleElement().asString().contains("f:5:", "--length-unit");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void theNameAndTheKnownPlacesAreRead(int lon) {
        String place = "\", \"metadata\": {\"location\": {\"longitude\": %d, \"latitude\": %d}}, \"type\"";
        String named = NETWORK.replace("{\"elements\"", "{\"network_name\": \"coast\", \"elements\"")
                .replace("roadm A\", \"type\"", "roadm A" + place.formatted(lon, 51))
                .replace("roadm B\", \"type\"", "roadm B" + place.formatted(0, 0));
        Topology topology = read(new TextFile("f", named)).topology();
        assertThat(topology.name()).isEqualTo("coast");
        assertThat(topology.nodes().get(0).position()).isEqualTo(new Position(lon, 51));
        assertThat(topology.nodes().get(1).position())
                .as("0, 0 stands for an unknown place")
                .isNull();
    }

    @Test
    void servicesFindTheRoadmsOfTheirTransceivers() {
        assertThat(Demands.read(
                        new TextFile("s", SERVICES),
                        read(new TextFile("f", NETWORK)),
                        new Settings(),
                        new ProtectionSettings(new Settings(), List.of()),
                        warnings::add))
                .extracting(demand -> demand.spec().source() + ">"
                        + demand.spec().target() + " " + demand.spec().rate())
                .containsExactly("0>1 16", "1>0 16");
    }

    @Test
    void aLoopOfAmplifiersIsRefused() {
        String loop = NETWORK.replace("\"f2\", \"to_node\": \"roadm B\"", "\"f2\", \"to_node\": \"amp\"");
        assertThatThrownBy(() -> read(new TextFile("f", loop)))
                .hasMessageContaining("f:2: lines join or divide at 'amp'");
    }

    @ParameterizedTest
    @ValueSource(strings = {NETWORK, SERVICES})
    void survivesDamage(String good) {
        Mutations.giveAResultOrAClearError(good, this::read);
    }

    private LoadedTopology read(TextFile file) {
        return Topologies.read(file, TopologyOverrides.NONE, warnings::add);
    }
}
