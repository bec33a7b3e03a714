package dev.fiberlab.orchestrator.internal.formats.demands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Mutations;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficMatrixTest {
    private static final LoadedTopology NETWORK =
            Topologies.read(new TextFile("n", "nodes: [A, B, C]"), TopologyOverrides.NONE, warning -> {});

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,A,B,C/A,0,4,0/B,0,0,20/C,1,0,0                          | 0
            May;;;/from;C;B;A/A;;OC-12;-/B;20,0;;/C;;;1              | 0
            ,A,B,C/A,x,4,0/B,0,x,20/C,1,0,x | 0
            X 4 0/0 X 20/1 0 X | 1
            - 4 0/0 - 20/1 0 - | 1
            A B C/- 4 0/0 - 20/1 0 - | 0
            ,A,B,C/A,-,4,0/B,0,-,20/C,1,0,- | 0
            ,A,B,C,Total/A,x,4,0,4/B,0,x,20,20/C,1,0,x,1/Total,1,4,20,25 | 0
            A B C Sum/A 0 4 0 4/B 0 0 20 20/C 1 0 0 1 | 0
            A,B,C/0,4,0/0,0,20/1,0,0                                 | 0
            c,b,a,from/0,4,0,A/20,0,0,B/0,0,1,C | 0
            A B C/A 0 4 0/B 0 0 20/C 1 0 0                           | 0
            A,0,4,0/B,0,0,20/C,1,0,0                                 | 0
            0 4 0/0 0 20/1 0 0                                       | 1
            ,0,1,2/0,0,4,0/1,0,0,20/2,1,0,0                          | 1
            Node 1,Node 2,Node 3/0,4,0/0,0,20/1,0,0                  | 1
            """)
    void everyFormGivesTheSameDemands(String lines, int byPosition) {
        assertThat(read(file(lines))).containsExactlyInAnyOrder("0>1 4", "1>2 16", "1>2 4", "2>0 1");
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("by position"))
                .hasSize(byPosition);
    }

    @Test
    void fractionsAreScaledWithAWarning() {
        assertThat(read(file("A;B/0;0,5/0,25;0"))).containsExactly("0>1 16", "1>0 8");
        assertThat(warnings).singleElement().asString().contains("by 32", "--scale");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,1/1,0                  | the network has 3 nodes
            0,1,1/1,0/1,1,0          | f:2: the row has 2 values
            ,A,B/A,0,1/D,1,0         | f:3: row: unknown node 'D'
            ,A,B/A,0,1/A,1,0         | f:3: the row 'A' is repeated
            ,A,B/A,0,-1/B,1,0        | f:2: column 3: cannot be negative
            A,B,4/B,C,4              | no header line
            0,x,1/2,0,3/1,1,0        | f:1: column 2: expected a number
            y,1,1/2,0,3/1,1,0        | f:1: column 1: expected a number
            0,1,1/2o,0,3/1,1,0       | f:2: column 1: expected a number
            A,B,C/0,1,2/3x,0,1/1,1,0 | f:3: column 1: expected a number
            A,0,1x,2/B,3,0,1/C,1,1,0 | f:1: column 3: expected a number
            A;B/0;412/1.250;0        | may have decimals or thousands
            """)
    void refusesWithTheCause(String lines, String message) {
        assertThatThrownBy(() -> read(file(lines))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {",A,B,C/A,0,4,0/B,0,0,2.5/C,1,0,0", "0 4 0/0 0 2/1 0 0", "source;target;rate/A;B;OC-3/B;C;2,5G"})
    void survivesDamage(String lines) {
        Mutations.giveAResultOrAClearError(file(lines).text(), this::read);
    }

    private static TextFile file(String lines) {
        return new TextFile("f", lines.replace('/', '\n'));
    }

    private List<String> read(TextFile file) {
        return Demands.read(
                        file, NETWORK, new Settings(), new ProtectionSettings(new Settings(), List.of()), warnings::add)
                .stream()
                .map(demand -> demand.spec().source() + ">" + demand.spec().target() + " "
                        + demand.spec().rate())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"source,target,rate/#1,B,4", "source,target,rate/\"#1\",B,4", ",#1,B/#1,0,4/B,0,0"})
    void aNameMayStartAsAComment(String lines) {
        LoadedTopology network =
                Topologies.read(new TextFile("n", "nodes: ['#1', B]"), TopologyOverrides.NONE, warnings::add);
        assertThat(Demands.read(
                        file(lines),
                        network,
                        new Settings(),
                        new ProtectionSettings(new Settings(), List.of()),
                        warnings::add))
                .extracting(demand -> demand.spec().rate())
                .containsExactly(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"from,to,rate/A,B,4", "Demand;Dst;Src/4;B;A", "source,target,rate,to/A,B,4,C"})
    void rowsMayHaveOtherHeaders(String lines) {
        assertThat(read(file(lines))).containsExactly("0>1 4");
    }
}
