package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Position;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GML and GraphML. */
class GraphFormatsTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void bothGiveNamesPlacesAndLengthsWithNoGuess() {
        LoadedTopology loaded = SampleFiles.read(SampleFiles.GML, warnings::add);
        assertThat(loaded.topology().name()).isEqualTo("trio");
        assertThat(loaded.topology().nodes())
                .extracting(Node::position)
                .containsExactly(new Position(0, 0), new Position(3, 0), new Position(3, 4));
        assertThat(links(SampleFiles.GML)).isEqualTo("NO-León 400, León-2 500");
        assertThat(SampleFiles.read(SampleFiles.GRAPHML, warnings::add)).isEqualTo(loaded);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {SampleFiles.OWN_GML, SampleFiles.OWN_GRAPHML, SampleFiles.OWN_NODE_LINK})
    void ourOwnAttributesAreReadWithNoWarning(String text) {
        assertThat(SampleFiles.read(text, warnings::add)).isEqualTo(SampleFiles.read(SampleFiles.YAML, warnings::add));
        assertThat(warnings).isEmpty();
    }

    @Test
    void anotherMeaningOfOurKeysDoesNotStopTheFile() {
        assertThat(links(SampleFiles.GML.replace(" km ", " id 1 capacity 1e10 wavelengths \"C band\" km ")))
                .isEqualTo("NO-León 400, León-2 500");
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("n:7: wavelengths:")
                .contains("--wavelengths");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\bkm\\b      | dist   | NO-León 400, León-2 500        | length_unit m       | NO-León 0.4, León-2 0.5
            \\bkm\\b      | cost   | NO-León 333.585, León-2 444.78 | length_key none     | NO-León 333.585, León-2 444.78
            (?s)\\b4\\b(.*)500 | 400$1NaN | NO-León 400, León-2 400 | km_per_unit 2       | NO-León 400, León-2 800
            (?s)\\b4\\b(.*)500 | NaN$1NaN | NO-León 400, León-2 100 | default_km 7        | NO-León 400, León-2 7
            Le&#243;n     | NO     | NO.0-NO.1 400, NO.1-2 500      | node_names id       | 0-1 400, 1-2 500
            (target."?)2 | $10    | NO-León 450                    | opposite_links keep | NO-León 400, León-NO 500
            """)
    void eachGuessIsOneWarningThatItsOptionSettles(
            String regex, String edit, String guessed, String option, String settled) {
        for (String sample : List.of(SampleFiles.GML, SampleFiles.GRAPHML)) {
            warnings.clear();
            String text = sample.replaceAll(regex, edit);
            assertThat(links(text)).isEqualTo(guessed);
            assertThat(links(text, option)).isEqualTo(settled);
            assertThat(warnings)
                    .singleElement()
                    .asString()
                    .contains("--" + option.substring(0, option.indexOf(' ')).replace('_', '-'));
        }
    }

    @Test
    void dataCannotReplaceTheEndsOfAnEdge() {
        assertThat(links(SampleFiles.GRAPHML.replace(
                        "<data key=\"d\">400", "<data key=\"source\">a survey</data><data key=\"d\">400")))
                .isEqualTo("NO-León 400, León-2 500");
    }

    @Test
    void anArcIsPairedOnlyOnce() {
        assertThat(links("""
                graph [ directed 1 node [ id a ] node [ id b ]
                edge [ source a target b km 5 ] edge [ source b target a km 5 ] edge [ source b target a km 5 ] ]
                """)).isEqualTo("a-b 5, b-a 5 one-way");
    }

    @Test
    void arcsPairUpParallelLinksStayAndLoopsGo() {
        assertThat(links("""
                graph [ directed 1 node [ id a ] node [ id b ] node [ id c ]
                  edge [ source a target b length_m 0 ] edge [ source b target a length_m 0 ]
                  edge [ source a target b length_m 1500 ] edge [ source c target c length_m 1 ] ]
                """)).isEqualTo("a-b 0, a-b.2 1.5 one-way");
        assertThat(warnings).containsExactly("n:3: links from a node to itself (1) are left out");
    }

    @Test
    void aDrawingBesideLongitudesGivesNoLength() {
        assertThat(links("""
                graph [ node [ id a lon 1 lat 1 x 300 y 0 ] node [ id b x 900 y 0 ] edge [ source a target b ] ]
                """, "default_km 7")).isEqualTo("a-b 7");
    }

    @Test
    void groupsAndLabelsOfAnEditorAreRead() {
        assertThat(links("""
                <graphml xmlns:y="y"><graph><node id="g"><graph><node id="g::0">
                <data key="d"><y:ShapeNode><y:NodeLabel>New
                York</y:NodeLabel></y:ShapeNode></data></node></graph></node>
                <edge source="g" target="g::0"/></graph></graphml>
                """)).isEqualTo("g-New York 100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            target 2   | target 9     | 8: target: unknown node '9'
            id 2       | id 0         | 6: the node id '0' is repeated; it is first on line 4
            500        | -500         | 8: km: cannot be negative
            500        | 500,5        | 8: km: expected a number
            km 500     | km           | 8: the key 'km' has no value
            500 ]      | 500          | 9: the file ends inside the block from line 3
            km 500     | km "500      | 8: a string has no closing quote
            500 ]      | 500 ] ] graph [ | 8: a second graph
            """)
    void gmlIsRefusedWithTheLine(String good, String bad, String message) {
        assertThatThrownBy(() -> links(SampleFiles.GML.replace(good, bad))).hasMessageStartingWith("n:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            target="2"  | target="9"  | 9: target: unknown node '9'
            target="2"  | to="2"      | 9: the key 'target' is missing
            500</data>  | 500         | 9: not valid XML
            NO          | &name;      | 5: not valid XML
            undirected  | both        | 4: edgedefault: expected one of
            <graphml    | <!DOCTYPE graphml [<!ENTITY a "b">]><graphml | 2: a DOCTYPE with declarations
            """)
    void graphMlIsRefusedWithTheLine(String good, String bad, String message) {
        assertThatThrownBy(() -> links(SampleFiles.GRAPHML.replace(good, bad))).hasMessageStartingWith("n:" + message);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> links("graph [" + " a [".repeat(100_000))).hasMessageContaining("nested over 100");
        assertThatThrownBy(() -> links("<graphml>" + "<a>".repeat(100_000))).hasMessageContaining("nested over 100");
    }

    private String links(String text, String... options) {
        return SampleFiles.links(text, warnings::add, options);
    }
}
