package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.formats.text.FileLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in the style of other tools. A {@code ~} stands for a line break. */
class ForeignFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Netz;;~Von;Nach;Länge (m)~A;B;5000                                   | ``
            Ort 1;Ort 2;Entfernung in km~A;B;5                                   | ``
            source,target,Length (metres)~A,B,5000                               | ``
            source,target,kilometers~A,B,5                                       | ``
            source,target,weight,LengthKm~A,B,1,5                                | the columns 'weight' are ignored
            source,target,loss (dB/km),cable length~A,B,0.2,5                    | 'cable length' is taken
            A B {'weight': 1, 'length_m': np.float64(5000.0)}                    | ``
            A,B,{'weight': 1, 'km': 5}                                           | ``
            1 2\t5                                                               | 'column 3' is taken
            A\t\tB\t\t5                                                          | 'column 3' is taken
            graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 weight 1 lengthInKm 5 ] ]   | ``
            graph [ directed 1 node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 km 5 ] ]         | --opposite-links add
            {"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"source": 0, "target": 1, "km": 5}]}    | places in the list
            {"elements": [{"uid": "A", "type": "Roadm"}, {"uid": "B", "type": "Roadm"}, {"uid": "f", "type": "Fiber", "params": {"length": 5000}}, {"uid": "g", "type": "Fiber", "params": {"length": 80000}}], "connections": [{"from_node": "A", "to_node": "f"}, {"from_node": "f", "to_node": "B"}]} | taken as meters
            """)
    void findsTheOneLinkOfFiveKm(String text, String warning) throws IOException {
        Outcome shown = show("", text);
        assertThat(shown.json().get("nodes").asInt()).isEqualTo(2);
        assertThat(shown.json().get("total_km").asDouble()).isEqualTo(5);
        assertThat(shown.err()).contains(warning);
        assertThat(shown.err().isEmpty()).as(shown.err()).isEqualTo(warning.isEmpty());
    }

    @Test
    void attributesInBracesHaveOneKeyForTheFile() throws IOException {
        String text = "A B {'weight': 5, 'length': 800, 'x': 1}~B C {'weight': 2, 'x': 2}";
        assertThat(show(" --default-km 7", text).json().get("total_km").asDouble())
                .isEqualTo(807);
        assertThat(show(" --length-key x", text).json().get("total_km").asDouble())
                .isEqualTo(3);
    }

    @Test
    void loneArcsCanBeMadeTwoWay() throws IOException {
        String text = "graph [ directed 1 node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 km 5 ] ]";
        assertThat(show("", text).json().at("/link_list/0/one_way").asBoolean()).isTrue();
        Outcome added = show(" --opposite-links add", text);
        assertThat(added.json().at("/link_list/0/one_way").asBoolean()).isFalse();
        assertThat(added.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from;to;km~A;B;412~B;C;1.250                   | :3: length: expected a number such as 1250.5, but found '1.250'
            A B 1O0~C D 100~D E 100                        | :1: length: expected a number
            New York Ulm {'km': 5}~Bonn Kiel {'km': 2}     | :1: has 4 columns
            ,A,B,C~A,0,1,2~B,1,0,3~C,2,3,0                 | is a matrix
            0 10 20~10 0 30~20 30 0                        | is a matrix
            1 Oslo~2 Bergen~#~1 2                          | Trivial Graph Format
            3~5000000~1 2 3                                 | :2: states 5000000 links, but the limit is 1000000
            """)
    void refusesWithTheCause(String text, String cause) throws IOException {
        Outcome shown = show("", text);
        assertThat(shown.status()).isEqualTo(2);
        assertThat(shown.err()).contains(cause);
    }

    /** Every entry is faulty too, so the count must come first. */
    @Test
    void countsAreCheckedBeforeEntries() throws IOException {
        assertThat(show("", "1 2 -1~".repeat(2 * FileLimits.MAX_LINKS)).err()).contains("the limit is 1000000");
        assertThat(show(
                                "",
                                "{\"directed\": false, \"links\": [], \"nodes\": [1" + ",1".repeat(FileLimits.MAX_NODES)
                                        + "]}")
                        .err())
                .contains("100001 nodes");
    }

    private Outcome show(String options, String text) throws IOException {
        return Outcome.of(
                "topology show --json" + options, Files.writeString(folder.resolve("net"), text.replace('~', '\n')));
    }
}
