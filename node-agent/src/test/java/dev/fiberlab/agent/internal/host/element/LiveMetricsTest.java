package dev.fiberlab.agent.internal.host.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LiveMetricsTest {
    @Test
    void aNameStaysInsideItsLabel() {
        String exposition = LiveMetrics.merge(List.of(new LiveMetrics("東京\",x=\"1\"} 5 # \\").scrape()));
        assertThat(exposition.lines().filter(line -> !line.startsWith("#")))
                .isNotEmpty()
                .allMatch(line -> line.contains("node=\"東京\\\",x=\\\"1\\\"} 5 # \\\\\""));
    }
}
