package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopologyGenerateTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @ParameterizedTest
    @CsvSource({
        "ring --nodes 5, ring-5, 5",
        "grid --rows 2 --columns 3, grid-2x3, 7",
        "grid --nodes 12 --json, grid-3x4, 17",
        "manhattan --rows 6, manhattan-6x6, 72",
        "manhattan --nodes 12, manhattan-2x6, 24",
        "gabriel --nodes 2 --seed 7, gabriel-2-seed-7, 1"
    })
    void printsANetworkWithItsEquipment(String arguments, String name, int links) {
        assertThat(run(arguments
                        + " --km 12.5 --wavelengths 96 --capacity 4 --transceivers unlimited --conversion range:2"))
                .isZero();
        Topology topology = Topologies.read(new TextFile("out", out.toString()), TopologyOverrides.NONE, err::write)
                .topology();
        assertThat(topology.name()).isEqualTo(name);
        assertThat(topology.capacity()).isEqualTo(4);
        assertThat(topology.links()).hasSize(links).allMatch(link -> link.km() == 12.5 && link.wavelengths() == 96);
        assertThat(topology.nodes())
                .allMatch(node -> node.transceivers() == Node.UNLIMITED
                        && node.conversion().range() == 2);
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void replacesAFileOnlyWhenForced(@TempDir Path folder) {
        Path file = folder.resolve("new/ring-4.yaml");
        assertThat(run("ring --nodes 4 --out", file.getParent() + "/")).isZero();
        assertThat(run("ring --nodes 3 --out", file.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("exists; --force replaces it");
        assertThat(file).content().startsWith("version: 1\nname: ring-4\n");
        assertThat(run("ring --nodes 3 --force --out", file.toString())).isZero();
        assertThat(file).content().contains("name: ring-3").endsWith("  - {a: 3, b: 1, km: 100}\n");
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rign --nodes 4                | did you mean 'ring'?
            ring                          | give the size with --nodes
            ring --nodes 2                | --nodes: a ring needs at least 3
            gabriel --rows 4              | --rows: a gabriel network takes its size from --nodes
            grid --nodes 13               | --nodes: 13 nodes fill no rectangle
            grid --nodes 4 --columns 2    | --columns: cannot be given with --nodes
            grid --rows 100000            | is 10000000000
            manhattan --rows 4 --columns 5 | --columns: must be even
            manhattan --nodes 18          | multiple of 4
            ring --nodes 4 --km -1        | --km: expected a number from 0
            """)
    void refusesWhatCannotBeMade(String arguments, String message) {
        assertThat(run(arguments)).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains(message);
    }

    private int run(String words, String... paths) {
        return Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of(("topology generate " + words).split(" ", -1)), Stream.of(paths))
                        .toArray(String[]::new));
    }
}
