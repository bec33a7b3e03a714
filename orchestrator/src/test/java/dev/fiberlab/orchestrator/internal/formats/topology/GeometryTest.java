package dev.fiberlab.orchestrator.internal.formats.topology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import org.junit.jupiter.api.Test;

class GeometryTest {
    @Test
    void theCenterIsInTheLargestComponent() {
        Geometry geometry = of(
                "[X, Y, A, B, C]", "{a: X, b: Y, km: 1}, {a: A, b: B, km: 100}, {a: C, b: B, km: 50, one_way: true}");
        assertThat(geometry).isEqualTo(new Geometry(3, 150, 100, 10.0 / 8));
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
        assertThat(of("[A]", "")).isEqualTo(new Geometry(0, 0, 0, 0));
    }

    private static Geometry of(String nodes, String links) {
        TextFile file = new TextFile("n.yaml", "{nodes: " + nodes + ", links: [" + links + "]}");
        return Geometry.of(
                Topologies.read(file, TopologyOverrides.NONE, warning -> {}).topology());
    }
}
