package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class StrayCoordinatesTest {
    @Test
    void oneLatitudeOutOfRangeIsRefused() {
        String text = SampleFiles.GML.replace("Latitude 4", "Latitude 400 ] node [ id 3 Longitude 1 Latitude 1");
        assertThatThrownBy(() -> SampleFiles.read(text, warning -> {}))
                .hasMessageContaining("n:6: the node '2' has longitude 3 and latitude 400");
        assertThat(SampleFiles.read(text, warning -> {}, "km_per_unit 1")
                        .topology()
                        .nodes())
                .hasSize(4);
    }

    @Test
    void longitudesUpTo360AreDegrees() {
        assertThat(SampleFiles.read(SampleFiles.GML.replace("Longitude 3", "Longitude 357"), warning -> {})
                        .topology()
                        .nodes())
                .isEqualTo(SampleFiles.read(SampleFiles.GML.replace("Longitude 3", "Longitude -3"), warning -> {})
                        .topology()
                        .nodes());
    }
}
