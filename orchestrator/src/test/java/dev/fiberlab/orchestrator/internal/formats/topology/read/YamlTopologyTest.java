package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Position;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTopologyTest {
    private static final String EXAMPLE = """
            version: 1
            defaults: {wavelengths: 8, capacity: 48}
            nodes:
              - {id: NO, lon: 0, lat: 0, conversion: full, transceivers: unlimited}
              - {id: 1.10, lon: 0, lat: 90, splitting: false}
              - "x:y"
            links:
              - {a: NO, b: 1.10}
              - {a: NO, b: 1.10, km: 140, one_way: true, wavelengths: 4}
              - {id: duct, a: 1.10, b: "x:y", km: 120, fibers: 2, srlgs: [d1]}
            """;

    @Test
    void readsEveryField() {
        assertThat(read(EXAMPLE, TopologyOverrides.NONE))
                .isEqualTo(new Topology(
                        "n",
                        48,
                        List.of(
                                new Node("NO", new Position(0, 0), Conversion.FULL, Node.UNLIMITED, true),
                                new Node("1.10", new Position(0, 90), Conversion.NONE, 24, false),
                                new Node("x:y", null, Conversion.NONE, 24, true)),
                        // From the equator to a pole is a quarter of 2 pi times 6371.0088 km.
                        List.of(
                                new Link("NO-1.10", 0, 1, 10_007.557, 8, 1, List.of(), false),
                                new Link("NO-1.10.2", 0, 1, 140, 4, 1, List.of(), true),
                                new Link("duct", 1, 2, 120, 8, 2, List.of("d1"), false))));
    }

    @Test
    void planarCoordinatesOfAnotherToolAreKeptForDrawing() {
        Topology imported = read(
                "graph [ node [ id 0 x 0 y -7.5 ] node [ id 1 x 400 y 300 ] edge [ source 0 target 1 ] ]",
                TopologyOverrides.NONE);

        assertThat(imported.nodes())
                .map(Node::position)
                .containsExactly(new Position(0, -7.5, true), new Position(400, 300, true));
        assertThat(read(TopologyJson.of(imported).toString(), TopologyOverrides.NONE))
                .isEqualTo(imported);
    }

    @Test
    void overridesBeatEveryNodeAndLink() {
        Topology topology =
                read(EXAMPLE, new TopologyOverrides(2, 3, 5, new Conversion(1), null, null, null, null, null, null));
        assertThat(topology.capacity()).isEqualTo(3);
        assertThat(topology.links()).extracting(Link::wavelengths).containsOnly(2);
        assertThat(topology.nodes())
                .allMatch(node -> node.transceivers() == 5 && node.conversion().range() == 1);
    }

    @Test
    void linksAreNamedByIdOrByTheirEnds() {
        TopologyNames names = new TopologyNames(read(EXAMPLE, TopologyOverrides.NONE));
        assertThat(Stream.of("duct", "1.10:x:y", "x:y:1.10").map(names::link)).containsOnly(2);
        assertThatThrownBy(() -> names.link("NO:1.10")).hasMessageEndingWith("name one by its id: NO-1.10, NO-1.10.2");
    }

    /** A slash starts a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            nodes:/- A/- A | 3: the node id 'A' is repeated; it is first on line 2
            nodes: [A]/nodes: [B] | 2: the key 'nodes' is repeated
            nodes: [A]/lnks: [] | 2: unknown key 'lnks'; did you mean 'links'?
            nodes:/- {id: A, lon: 10, lat: 91} | 2: lat: expected a number from -90 to 90
            nodes:/- {id: A, lon: 10} | 2: the key 'lat' is missing
            nodes:/- {id: A, lon: 1, lat: 2, x: 3} | 2: a network has either lon and lat, or x and y
            nodes:/- {id: A, lon: 1, lat: 2}/- {id: B, x: 1, y: 2} | 3: a network has either lon and lat, or x and y
            nodes: [{id: A, x: 0, y: 0}, {id: B, x: 1, y: 2}]/links:/- {a: A, b: B} | 3: the link has no km
            nodes: [A, B]/links:/- {a: A, b: C, km: 1} | 3: b: unknown node 'C'
            nodes: [A, B]/links:/- {a: A, b: A, km: 1} | 3: the link joins 'A' to itself
            nodes: [A, B]/links:/- {a: A, b: B} | 3: the link has no km
            nodes: [A, B]/links:/- {a: A, b: B, km: -1} | 3: km: expected a number from 0
            nodes: [A, B]/links:/- {a: A, b: B, km: 1,5} | 3: unknown key '5'; a comma ends a value
            nodes: [A, B]/links:/- {a: A, b: B, km: 1, wavelengths: 0} | 3: wavelengths: expected a whole number from 1
            nodes: [A, B/links: [] | 2: not valid YAML
            nodes:/\t- A | 2: the line is indented with a tab
            nodes: [A]/---/nodes: [B] | 3: a second YAML document
            """)
    void refusesWithTheLine(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n'), TopologyOverrides.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("n.yaml:" + message);
    }

    private static Topology read(String text, TopologyOverrides overrides) {
        return Topologies.read(new TextFile("n.yaml", text), overrides, warning -> {})
                .topology();
    }
}
