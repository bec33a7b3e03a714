package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NO 007 12.5\n007 1.10 1250\n",
                "# nodes: 3\n3\n2\nNO\t007\t12.5\t \n\n007 1.10 1250 # long",
                "from;to;length\nNO;007;12,5 km\n007;1.10;1250000m",
                "NO 007 12.5 km\n007 1.10 1250 km",
                "3 2\nNO 007 12,5\n007 1.10 1250",
                "NO,007,12.5\n007,NO,12.5\n007,1.10,1250\n1.10,007,1250",
                "Links of X and Y\nNO 007 12.5\n007 1.10 1250\n",
                "Our network\nNO 007 12.5\n007 1.10 1250\n",
                "Links, May;;\n;;\nLength (m);To;From\n12500,0;007;NO\n1 250 000;1.10;007\n",
                ",source,target,km\n0,NO,\"007\",12.5\n1,007,1.10,\"1,250.0\"",
                "NO 007 {'color': 'red', 'weight': 12.5}\n007 1.10 {'weight': 1250}"
            })
    void everyFormGivesTheSameNetwork(String text) {
        Topology topology = read(new TextFile("f", text));
        assertThat(topology.links())
                .extracting(link -> link.id() + " " + link.km())
                .containsExactly("NO-007 12.5", "007-1.10 1250.0");
        assertThat(topology.nodes()).hasSize(3);
    }

    @Test
    void eachGuessNamesItsOption() {
        Topology topology = read(new TextFile("f", "4\n2 1 80000\n1 2 80000\n2 3\n3 2"));
        assertThat(topology.nodes()).extracting(node -> node.id()).containsExactly("1", "2", "3", "4");
        assertThat(topology.links()).extracting(link -> link.km()).containsExactly(80.0, 100.0);
        assertThat(warnings)
                .satisfiesExactly(
                        unit -> assertThat(unit).contains("meters", "--length-unit"),
                        pairs -> assertThat(pairs).contains("--opposite-links"),
                        length -> assertThat(length).contains("--default-km"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A B 5/B C -1               | f:2: length: cannot be negative
            A;B;5/B;C;1,250            | may have decimals or thousands
            source,km/A,5/B,7 | f:1: the header does not name both ends
            A B 5/B C 7 9              | f:2: has 4 columns
            A B 5/B C 1/C              | f:3: expected two nodes
            source,target,rate/A,B,4   | f:1: these are demands
            """)
    void refusesWithTheCause(String lines, String message) {
        assertThatThrownBy(() -> read(new TextFile("f", lines.replace('/', '\n'))))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# ring\n3\n3\n1 2 10\n2 3 20.5\n3 1 7\n",
                "Title\nfrom;to;km\nA;\"B\";1,5\nB;C;2\n",
                "3 2\n0 1\n1 2\n"
            })
    void survivesDamage(String good) {
        Mutations.giveAResultOrAClearError(good, this::read);
    }

    private Topology read(TextFile file) {
        return Topologies.read(file, TopologyOverrides.NONE, warnings::add).topology();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,km/"#1",B,5/B,C,7          | 2 | 0
            from,to,km/#1,B,5/B,#1,5/B,C,7     | 2 | 0
            from,to,km/#1,#2,5/#2,#3,7         | 2 | 0
            from,to,km/#1,D,5/B,C,7            | 1 | 1
            from,to/#A,D/B,C                   | 1 | 1
            from,to,km/%1,B,5/B,C,7            | 1 | 1
            from,to,km/"# a, b",,/# c, d/B,C,7 | 1 | 0
            """)
    void aNameThatStartsAsACommentIsReadOrWarnedOf(String lines, int links, int doubts) {
        assertThat(read(new TextFile("f", lines.replace('/', '\n'))).links()).hasSize(links);
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("taken as comments"))
                .hasSize(doubts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,lon,lat/A,1,2/B,3,4                                            | a table of nodes
            Sites/Name;Land;Kind;Latitude;Longitude/A;NO;hub;1,5;2            | a table of nodes
            A 1.5 2.5/B 3.5 4.5/C -5.5 6.5                                    | a table of nodes
            `# A/B 5/C 7/# B/C 2`                                             | LGL
            `# 0/1/2/# 1/2`                                                   | LGL
            {"directed": false, "elements": {"nodes": [{"data": {"id": 1}}]}} | Cytoscape
            {"elements": [{"data": {"id": 1}}]}                               | Cytoscape
            """)
    void namesWhatIsNoEdgeList(String lines, String cause) {
        assertThatThrownBy(() -> read(new TextFile("f", lines.replace('/', '\n'))))
                .hasMessageContaining(cause);
    }
}
