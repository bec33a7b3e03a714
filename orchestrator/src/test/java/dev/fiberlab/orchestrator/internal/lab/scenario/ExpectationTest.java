package dev.fiberlab.orchestrator.internal.lab.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectationTest {
    @ParameterizedTest
    @CsvSource({"5, 5", "= 5, 5", "== 5.0, 5", "!= 5, 4 6", "< 5, 4", "<=5, 4 5", "≤ 5, 4 5", "> 5, 6", ">= 5, 5 6"})
    void compares(String condition, String passing) {
        Expectation expectation = parse(condition);
        assertThat(Stream.of(4, 5, 6)
                        .filter(value -> expectation.failure(report(value)).isEmpty())
                        .map(String::valueOf))
                .containsExactly(passing.split(" "));
        assertThat(expectation.failure(report(null))).get().asString().endsWith("no such figure");
        assertThat(expectation.failure(JsonNodeFactory.instance.objectNode())).isPresent();
    }

    @Test
    void aFailureGivesBothNumbers() {
        assertThat(parse("<=2.50").failure(report(3))).contains("expected latency_ms.setup.p99 <= 2.5, but it is 3");
    }

    private static Expectation parse(String condition) {
        TextFile file = new TextFile("s.yaml", "latency_ms.setup.p99: '" + condition + "'");
        return Expectation.read(YamlValue.parse(file).openMap()).get(0);
    }

    private static JsonNode report(@Nullable Integer p99) {
        ObjectNode report = JsonNodeFactory.instance.objectNode();
        report.putObject("latency_ms").putObject("setup").put("p99", p99);
        return report;
    }
}
