package dev.fiberlab.orchestrator.internal.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16  |        | OC-12      | 4
            16  |        | stm-4      | 4
            16  |        | 2.5G       | 16
            16  |        | 2,5 Gbit/s | 16
            16  |        | 622M       | 4
            16  |        | 1G         | 7
            192 |        | OC-12      | 12
            192 |        | 10 Gb/s    | 192
            768 |        | 39813.12M  | 768
            10  | 100G   | 10G        | 1
            16  | OC-192 | OC-48      | 4
            7   |        | 5          | 5
            """)
    void givesUnits(int capacity, @Nullable String lineRate, String text, int units) {
        var settings = new Settings();
        if (lineRate != null) {
            settings.addOption(Rates.LINE_RATE, lineRate);
        }
        assertThat(new Rates(capacity, settings).units(text)).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 | OC-3   | pass --line-rate
            16 | 10G    | more than a wavelength
            16 | 1 GB/s | bytes or bits
            16 | 1,250M | decimals or thousands
            16 | 0G     | above 0
            """)
    void refusesWithTheCause(int capacity, String text, String cause) {
        assertThatThrownBy(() -> new Rates(capacity, new Settings()).units(text))
                .hasMessageContaining(cause);
    }
}
