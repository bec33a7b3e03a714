package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.FileLimits;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.path.internal.core.model.Link;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileLimitsTest {
    @ParameterizedTest
    @ValueSource(strings = {"[*a%d, *a%<d]", "{<<: [*a%d, *a%<d]}"})
    void aliasesCannotMultiply(String pair) {
        var text = new StringBuilder("nodes:\n- &a0 {id: A}\n");
        for (int level = 1; level < 40; level++) {
            text.append("- &a" + level + " " + pair.formatted(level - 1) + "\n");
        }
        assertRefused(text.toString(), "the aliases stand for over 2000000 values");
    }

    @Test
    void aliasesCannotLoopOrChainWithoutEnd() {
        assertRefused("nodes: &n [*n]", "n:1: not valid YAML: the alias '*n' names no value");
        assertRefused(
                IntStream.range(0, 200)
                        .mapToObj(i -> "- &a" + (i + 1) + " {<<: *a" + i + "}\n")
                        .collect(Collectors.joining("", "nodes:\n- &a0 {id: A}\n", "")),
                "nested over 100 deep");
    }

    @Test
    void ordinaryMergesWorkAndOwnKeysWin() {
        assertThat(read("nodes: [A, B]\nlinks: [&l {a: A, b: B, km: 1}, {km: 2, <<: *l}, *l]")
                        .topology()
                        .links())
                .extracting(Link::id, Link::km)
                .containsExactly(tuple("A-B", 1.0), tuple("A-B.2", 2.0), tuple("A-B.3", 1.0));
    }

    @Test
    void depthIsLimitedInYamlAndJson() {
        assertRefused("nodes: " + "[".repeat(50_000), "n:1: lists and mappings are nested over 100 deep");
        assertRefused("{\"nodes\":\n" + "[".repeat(50_000), "n:2: lists and mappings are nested over 100 deep");
    }

    @Test
    void countsAndSizeAreLimited(@TempDir Path folder) throws IOException {
        assertRefused(
                "{\"nodes\": [1" + ",1".repeat(FileLimits.MAX_NODES) + "]}", "100001 nodes, and the limit is 100000");
        assertRefused("{\"nodes\": [1], \"links\": [1" + ",1".repeat(FileLimits.MAX_LINKS) + "]}", "1000001 links");
        assertRefused(
                "nodes: [A]\ndefaults: {wavelengths: 1025}",
                "n:2: wavelengths: expected a whole number from 1 to 1024");
        Path large = folder.resolve("large");
        try (var file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength((128 << 20) + 1);
        }
        assertThatThrownBy(() -> TextFile.read(large, warning -> {})).hasMessageEndingWith("is larger than 128 MB");
    }

    /** The faulty entry is on line 3, after one good link. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": "A", "b": "B", "km": 1, "fibres": 2}               | unknown key 'fibres'; did you mean 'fibers'?
            {"a": "A", "b": "C", "km": 1}                            | b: unknown node 'C'
            {"id": "x", "a": "A", "b": "B", "km": 1}                 | the link id 'x' is repeated; it is first on line 2
            {"a": "A", "b": "B", "km": -1}                           | km: expected a number from 0
            ], "demands": [{"source": "A", "target": "C", "value": 1} | target: unknown node 'C'
            ], "demands": [{"source": "A", "target": "B", "value": -1} | value: cannot be negative
            """)
    void jsonAndYamlNameTheSameLine(String entry, String cause) {
        String json =
                "{\"nodes\": [\"A\", \"B\"], \"links\": [\n{\"id\": \"x\", \"a\": \"A\", \"b\": \"B\", \"km\": 1},\n"
                        + entry + "]}";
        assertRefused(json, "n:3: " + cause);
        assertRefused(json.replace("\"", ""), "n:3: " + cause);
    }

    private static void assertRefused(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static LoadedTopology read(String text) {
        return Topologies.read(new TextFile("n", text), TopologyOverrides.NONE, warning -> {});
    }
}
