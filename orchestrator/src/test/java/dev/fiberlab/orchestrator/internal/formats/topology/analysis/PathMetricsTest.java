package dev.fiberlab.orchestrator.internal.formats.topology.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import org.junit.jupiter.api.Test;

class PathMetricsTest {
    @Test
    void theCenterIsInTheLargestComponent() {
        PathMetrics geometry = of(
                "[X, Y, A, B, C]", "{a: X, b: Y, km: 1}, {a: A, b: B, km: 100}, {a: C, b: B, km: 50, one_way: true}");
        assertThat(geometry).isEqualTo(new PathMetrics(3, 150, 100, 10.0 / 8));
    }

    @Test
    void tiesGoByHopsAndThenByIndex() {
        assertThat(of("[A, B, C]", "{a: A, b: B, km: 0}, {a: B, b: C, km: 0}").center())
                .isEqualTo(1);
        assertThat(of("[A, B, C, D]", "{a: A, b: B, km: 0.1}, {a: B, b: C, km: 0.2}, {a: C, b: D, km: 0.3}")
                        .center())
                .isEqualTo(1);
    }

    @Test
    void aLoneNode() {
        assertThat(of("[A]", "")).isEqualTo(new PathMetrics(0, 0, 0, 0));
    }

    private static PathMetrics of(String nodes, String links) {
        TextFile file = new TextFile("n.yaml", "{nodes: " + nodes + ", links: [" + links + "]}");
        return PathMetrics.of(
                Topologies.read(file, TopologyOverrides.NONE, warning -> {}).topology());
    }
}
