package dev.fiberlab.orchestrator.internal.lab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultNamesTest {
    private static final String NETWORK = """
            nodes: [A, B, C, node, "x>y", lone]
            links:
              - {id: ab, a: A, b: B, km: 1, fibers: 3, srlgs: [duct]}
              - {id: bc, a: B, b: C, km: 1, srlgs: [duct]}
              - {id: ca, a: C, b: A, km: 1, one_way: true}
              - {id: "ab#2", a: node, b: A, km: 1, fibers: 64}
              - {id: p, a: C, b: "x>y", km: 1}
              - {id: B, a: C, b: "x>y", km: 1}
              - {id: C, a: B, b: node, km: 1}
            """;

    private final FaultNames names;

    FaultNamesTest(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("n.yaml"), NETWORK).toString();
        names = new FaultNames(
                Topologies.load(file, TopologyOverrides.NONE, warning -> {}).topology());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B:A | ab | {0=7, 1=7}
            A>B | ab>B | {0=7}
            ab > A | ab>A | {1=7}
            A:B>A | ab>A | {1=7}
            ab#1 | ab#1 | {0=2, 1=2}
            B>A#2 | ab>A#2 | {1=4}
            ab#0>B | ab>B#0 | {0=1}
            bc#0 | bc | {2=1, 3=1}
            C>A | ca | {4=1}
            ab#2 | ab#2 | {6=-1, 7=-1}
            ab#2#63 | ab#2#63 | {6=-9223372036854775808, 7=-9223372036854775808}
            p>x>y | p>x>y | {8=1}
            srlg:duct | srlg:duct | {0=7, 1=7, 2=1, 3=1}
            Node: x>y | node:x>y | {8=1, 9=1, 10=1, 11=1}
            node:A | ab#2 | {6=-1, 7=-1}
            node:A#1 | ab#2#1 | {6=2, 7=2}
            """)
    void reads(String text, String canonical, String fibersByArc) {
        Fault fault = names.fault(text);
        assertThat(fault.name()).isEqualTo(canonical);
        assertThat(fault.fibersByArc()).hasToString(fibersByArc);
        assertThat(names.readsBack(fault)).isTrue();
    }

    @Test
    void aCanonicalNameCanBeAnotherLinksId() {
        assertThat(names.readsBack(names.fault("A:B#2"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ab#3 | the link 'ab' has no fiber '3'; it has 3, counted from 0
            ab#0#1 | a fault names one fiber of 'ab' at most
            ab>C | the link 'ab' does not end at 'C'
            A>C | the link 'ca' is one-way, and does not lead to 'C'
            A>lone | no link joins 'A' and 'lone'
            A>lonee | unknown node 'lonee'; did you mean 'lone'?
            lonee>A | unknown node or link 'lonee'; did you mean 'lone'?
            abb#1 | unknown link 'abb'; did you mean 'ab'?
            C>x>y | 'C>x>y' fits 2 links; name one by its id: p>x>y, B>x>y
            C>B | 'C>B' can be read in 2 ways
            srlg:dutc | unknown SRLG 'dutc'; did you mean 'duct'?
            node:lonee | unknown node 'lonee'; did you mean 'lone'?
            node:lone | the node 'lone' has no link to cut
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> names.fault(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }
}
