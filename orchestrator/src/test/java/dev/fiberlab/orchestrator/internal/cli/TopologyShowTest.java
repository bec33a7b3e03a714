package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopologyShowTest {

    @Test
    void printsTables() {
        Outcome show = Outcome.of("topology show NSFNET --wavelengths 40");
        assertThat(show.status()).isZero();
        assertThat(show.out())
                .startsWith("nsfnet: 14 nodes, 21 links, 1 component, 19950.0 km")
                .containsPattern("Seattle-Urbana +Seattle +Urbana +2400.0 +1 +40");
    }

    @Test
    void warningsStayOutOfTheJson(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("n.txt"), "NODES ( A B C ) LINKS ( l ( A B ) 0 0 0 0 ( ) ) DEMANDS ( d ( A C ) 1 1 1 )");
        Outcome show = Outcome.of("topology show --json", file);
        JsonNode report = show.json();
        assertThat(Stream.of("nodes", "links", "components", "demands", "total_km")
                        .map(key -> report.get(key).intValue()))
                .containsExactly(3, 1, 2, 1, 100);
        assertThat(show.err()).startsWith("fiberlab: warning: ").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            topology | name a command
            topology shw | did you mean 'show'?
            topology show | missing required parameter
            topology show nsfnt --json | did you mean 'nsfnet'?
            topology show absent.yaml | absent.yaml: no such file
            topology show pom.xml | pom.xml: is not a network in
            topology show src | src: is a directory
            topology show eon --conversion some | --conversion: expected one of none, full, range:D
            """)
    void badInputGetsOneLineAndStatusTwo(String arguments, String message) {
        Outcome show = Outcome.of(arguments);
        assertThat(show.status()).isEqualTo(2);
        assertThat(show.err()).hasLineCount(1).contains(message);
        assertThat(show.out()).isEmpty();
    }
}
