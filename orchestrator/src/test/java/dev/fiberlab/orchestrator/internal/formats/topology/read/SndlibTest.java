package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.OppositeLinks;
import dev.fiberlab.orchestrator.internal.formats.topology.RawDemand;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.path.internal.core.model.Link;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SndlibTest {
    private static final String NETWORK = """
            ?SNDlib native format; type: network; version: 1.0
            NODES (
              A ( 0 0 )
              B ( 3 0 ) # on the equator
            )
            LINKS (
              ab ( A B ) 0 0 0 0 ( 40 1.5 )
            )
            DEMANDS (
              d ( B A ) 1 2.5 UNLIMITED
            )
            """;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void lengthsAreGreatCircles() {
        LoadedTopology loaded = read(NETWORK, TopologyOverrides.NONE);
        assertThat(loaded.topology().links()).containsExactly(new Link("ab", 0, 1, 333.585, 16, 1, List.of(), false));
        assertThat(loaded.demands()).containsExactly(new RawDemand(1, 0, 2.5));
        assertThat(warnings).singleElement().asString().contains("great circle", "--km-per-unit");
    }

    /** Two places at 45 degrees north and a quarter turn apart make an equilateral triangle with the Earth's center. */
    @Test
    void aGreatCircleCutsAcrossTheParallels() {
        String north = NETWORK.replace("( 0 0 )", "( -45 45 )").replace("( 3 0 )", "( 45 45 )");
        assertThat(lengths(north, TopologyOverrides.NONE).get(0)).isCloseTo(6371 * Math.PI / 3, within(0.05));
    }

    @Test
    void metaAndAdmissiblePathsAreSkipped() {
        String more = NETWORK.replace("NODES (", "META (\n  origin = a smile :-) and more\n)\nNODES (")
                .replace("DEMANDS (", "ADMISSIBLE_PATHS ( d ( p0 ( ab ) p1 ( ab ab ab ) ) )\nDEMANDS (");
        assertThat(read(more, TopologyOverrides.NONE)).isEqualTo(read(NETWORK, TopologyOverrides.NONE));
    }

    @Test
    void aFewOppositeLinksAreParallelLinks() {
        String few = NETWORK.replace("NODES (", "NODES ( C ( 0 1 ) D ( 1 1 )")
                .replace("LINKS (", "LINKS ( ba ( B A ) 0 0 0 0 ( ) ac ( A C ) 0 0 0 0 ( ) cd ( C D ) 0 0 0 0 ( )");
        assertThat(lengths(few, TopologyOverrides.NONE)).hasSize(4);
        assertThat(warnings).anyMatch(warning -> warning.contains("two parallel links; --opposite-links merge"));
    }

    @Test
    void aGuessedLengthIsAnnouncedAndCanBeSet() {
        String planar = NETWORK.replace("( 3 0 )", "( 300 400 )");
        String bare = NETWORK.replace("( 3 0 )", "");
        TopologyOverrides set = new TopologyOverrides(null, null, null, null, 0.5, 7.0, null, null, null, null);
        assertThat(List.of(lengths(planar, set), lengths(bare, set))).containsExactly(List.of(250.0), List.of(7.0));
        assertThat(warnings).isEmpty();
        assertThat(lengths(planar, TopologyOverrides.NONE)).containsExactly(500.0);
        assertThat(lengths(bare, TopologyOverrides.NONE)).containsExactly(100.0);
        assertThat(String.join("\n", warnings)).hasLineCount(2).contains("--km-per-unit", "--default-km");
    }

    @Test
    void oppositeLinksMergeUnlessKept() {
        String both = NETWORK.replace("LINKS (", "LINKS ( ba ( B A ) 0 0 0 0 ( )");
        assertThat(lengths(both, TopologyOverrides.NONE)).hasSize(1);
        assertThat(lengths(
                        both,
                        new TopologyOverrides(
                                null, null, null, null, null, null, OppositeLinks.KEEP, null, null, null)))
                .hasSize(2);
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("--opposite-links keep"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type: network | type: solution | 1: this is an SNDlib solution file
            ( 3 0 ) | ( 3,5 0 ) | 4: longitude: expected a number
            ( A B ) | ( A Z ) | 7: target: unknown node 'Z'
            0 0 0 0 | 0 0 | 7: expected the routing cost
            UNLIMITED | "" | 11: expected the path length limit
            """)
    void refusesWithTheLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(NETWORK.replace(good, bad), TopologyOverrides.NONE))
                .hasMessageStartingWith("n.txt:" + message);
    }

    @Test
    void aFileCutShortIsRefused() {
        assertThatThrownBy(() -> read(NETWORK.substring(0, NETWORK.indexOf("40")), TopologyOverrides.NONE))
                .hasMessageStartingWith("n.txt:7: the file ends inside a section");
    }

    private List<Double> lengths(String text, TopologyOverrides overrides) {
        return read(text, overrides).topology().links().stream().map(Link::km).toList();
    }

    private LoadedTopology read(String text, TopologyOverrides overrides) {
        return Topologies.read(new TextFile("n.txt", text), overrides, warnings::add);
    }
}
