package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.RawDemand;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SNDlib's XML, Net2Plan, and what all XML files share. */
class XmlFormatsTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void sndlibXmlEqualsTheNativeFormat() {
        assertThat(read(SampleFiles.SNDLIB_XML)).isEqualTo(read(SampleFiles.SNDLIB));
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("great circle"));
        assertThat(SampleFiles.links(SampleFiles.SNDLIB_XML, warnings::add, "length_key none"))
                .isEqualTo("ab 333.585");
        assertThat(warnings).hasSize(2);
    }

    @Test
    void pixelsArePlanarEvenInTheRangeOfDegrees() {
        assertThat(SampleFiles.links(SampleFiles.SNDLIB_XML.replace("geographical", "pixel"), warnings::add))
                .isEqualTo("ab 3");
        assertThat(warnings).singleElement().asString().contains("--km-per-unit");
    }

    @Test
    void aMatrixHasDemandsAndNoLinks() {
        for (String sample : List.of(SampleFiles.SNDLIB_XML, SampleFiles.OLDEST_NET2PLAN)) {
            LoadedTopology loaded = read(sample.replaceAll("<link .*</link>|<link [^>]*/>", ""));
            assertThat(loaded.topology().links()).isEmpty();
            assertThat(loaded.demands()).containsExactly(new RawDemand(1, 0, 2.5));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void net2PlanArcsPairUpAndKeepTheRisksOfBoth() {
        LoadedTopology loaded = read(SampleFiles.NET2PLAN);
        assertThat(loaded.topology().links())
                .containsExactly(new Link("A-B", 0, 1, 400, 16, 1, List.of("srg-12"), false));
        assertThat(loaded.demands()).containsExactly(new RawDemand(1, 0, 2.5));
        assertThat(SampleFiles.links(SampleFiles.OLDEST_NET2PLAN, warnings::add, "opposite_links merge"))
                .isEqualTo("A-B 400 one-way");
        assertThat(warnings).isEmpty();
        assertThat(read(SampleFiles.NET2PLAN.replace("<srg", "<layer><link/></layer><srg")))
                .isEqualTo(loaded);
        assertThat(warnings).containsExactly("n:6: the layers after the first are left out");
    }

    @Test
    void faultsNameTheLine() {
        assertThatThrownBy(() -> read(SampleFiles.NET2PLAN.replace("egressNodeId=\"7", "egressNodeId=\"5")))
                .hasMessageStartingWith("n:5: egressNodeId: unknown node '5'");
        assertThatThrownBy(() -> read(SampleFiles.SNDLIB_XML.replace("<target>B</target>", "")))
                .hasMessage("n:5: <link> needs one <target>, but has 0");
    }

    @Test
    void aDtdIsNotRead(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("n.dtd"), "<!ENTITY name 'B'>");
        String text = "<!DOCTYPE network SYSTEM '" + dtd.toUri() + "'>\n" + SampleFiles.SNDLIB_XML;
        assertThat(read(text)).isEqualTo(read(SampleFiles.SNDLIB_XML));
        assertThatThrownBy(() -> read(text.replace(">B<", ">&name;<"))).hasMessageStartingWith("n:6: not valid XML");
    }

    @ParameterizedTest
    @CsvSource({
        "ISO-8859-2, ISO-8859-2, Łódź, 0",
        "Shift_JIS, Shift_JIS, 東京, 0",
        "ISO-8859-1, ISO-8859-1, León, 0",
        "ISO-8859-1, UTF-16, León, 0",
        "ISO-8859-1, UTF-8, León, 1"
    })
    void aDeclaredEncodingIsUsedUnlessTheBytesAreUnicode(
            String declared, String actual, String name, int warned, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("n"),
                "<?xml version='1.0' encoding='" + declared + "'?><network><node name='" + name + "'/></network>",
                Charset.forName(actual));
        assertThat(Topologies.load(file.toString(), TopologyOverrides.NONE, warnings::add)
                        .topology()
                        .nodes())
                .extracting(Node::id)
                .containsExactly(name);
        assertThat(warnings).hasSize(warned);
    }

    private LoadedTopology read(String text) {
        return SampleFiles.read(text, warnings::add);
    }
}
