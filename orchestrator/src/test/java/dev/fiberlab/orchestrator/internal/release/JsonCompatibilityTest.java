package dev.fiberlab.orchestrator.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonCompatibilityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'a': 1}                   | {'a': 2, 'b': 3}           | ``
            {'a': {'b': 1}}            | {'c': {'b': 1}}            | $.a is gone
            {'a': {'b': 1}}            | {'a': null}                | $.a was [OBJECT] and is [NULL], $.a.b is gone
            {'a': 1}                   | {'a': '1'}                 | $.a was [INTEGER] and is [STRING]
            {'a': 1}                   | {'a': 1.5}                 | $.a was [INTEGER] and is [NUMBER]
            {'a': 1}                   | {'a': null}                | $.a was [INTEGER] and is [NULL]
            {'a': 1.0, 'b': null}      | {'a': null, 'b': 2.5}      | ``
            {'a': [{'b': 1}]}          | {'a': []}                  | ``
            {'a': [{}, {'b': 1}]}      | {'a': [{'b': 1}]}          | ``
            {'a': [{}, {'b': 1}]}      | {'a': [{}]}                | $.a[].b is gone
            """)
    void keys(String released, String now, String broken) throws IOException {
        assertThat(String.join(", ", JsonCompatibility.brokenKeys(json(released), json(now))))
                .isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'a': [{'b': 1}]}          | {'a': [{'b': 1.0, 'c': 2}]} | ``
            {'a': [{'b': 1}]}          | {'a': [{'b': 2}]}           | $.a[0].b was 1 and is 2
            {'a': [1]}                 | {'a': []}                   | $.a was [1] and is []
            {'a': null}                | {}                          | $.a was null and is gone
            {'a_ms': {'max': 6}}       | {'a_ms': {'max': 8}}        | ``
            {'a_ms': {'max': 6}}       | {'a_ms': {'max': 6000}}     | $.a_ms.max was 6 and is 6000
            {'a': {'reason': 'dark'}}  | {'a': {'reason': 'cut'}}    | ``
            """)
    void values(String released, String now, String changed) throws IOException {
        assertThat(String.join(", ", JsonCompatibility.changedValues(json(released), json(now), "reason")))
                .isEqualTo(changed);
    }

    private static JsonNode json(String text) throws IOException {
        return Outputs.JSON.readTree(text.replace('\'', '"'));
    }
}
