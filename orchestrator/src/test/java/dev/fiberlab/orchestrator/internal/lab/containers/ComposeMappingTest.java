package dev.fiberlab.orchestrator.internal.lab.containers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ComposeMappingTest {
    @Test
    void textStaysTextForEveryVersionOfYamlAndForCompose() {
        String yaml = ComposeMapping.block()
                .put("word", "no")
                .put("id", "12e3")
                .put("variable", "${HOME}")
                .put("count", 12)
                .toYaml();

        assertThat(yaml.lines()).containsExactly("word: \"no\"", "id: \"12e3\"", "variable: \"$${HOME}\"", "count: 12");
    }
}
