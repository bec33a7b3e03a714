package dev.fiberlab.path.internal.core.protection;

import static dev.fiberlab.path.internal.core.protection.Meshes.link;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.ledger.Preset;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.SearchLimits;
import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProtectedSearchTest {
    private static final Engine SHORTEST = Engine.cgsp(Policy.SP, 3);
    private static final Protection DEDICATED = new Protection(Scheme.DEDICATED, false, Diversity.SRLG);

    @ParameterizedTest
    @EnumSource(Policy.class)
    void escapesTheTrap(Policy policy) {
        for (Algorithm algorithm : List.of(Algorithm.CGSP, Algorithm.LAYERED)) {
            for (boolean lightpathLevel : List.of(false, true)) {
                var served = new Served(
                        Meshes.trap(),
                        new Engine(algorithm, policy, SearchLimits.of(3), WavelengthAssignment.FIRST_FIT));
                var found = (SearchResult.Found)
                        served.connect(0, 5, 4, new Protection(Scheme.SHARED, lightpathLevel, Diversity.SRLG));
                List<Hop> backup = lightpathLevel
                        ? found.route().segment(0).backup()
                        : found.backup().hops();
                assertThat(List.of(
                                Meshes.arcs(Meshes.trap(), found.route().hops()), Meshes.arcs(Meshes.trap(), backup)))
                        .containsExactlyInAnyOrder(List.of(0, 10, 12), List.of(6, 8, 4));
            }
        }
    }

    @Test
    void theLastTransmitterServesBothPathsOnlyAtTheLightpathLevel() {
        var served = new Served(Meshes.of(2, 1, link(0, 1, 1), link(0, 1, 1)), SHORTEST);
        assertThat(served.connect(0, 1, 1, DEDICATED))
                .isEqualTo(new SearchResult.Blocked(BlockCause.NO_BACKUP_CAPACITY));
        assertThat(served.connect(0, 1, 1, new Protection(Scheme.DEDICATED, true, Diversity.SRLG)))
                .isInstanceOf(SearchResult.Found.class);
    }

    @Test
    void aCommonDuctBlocksUnlessOnlyLinksMustDiffer() {
        var served = new Served(Meshes.of(2, 4, link(0, 1, 1, "duct"), link(0, 1, 1, "duct")), SHORTEST);
        assertThat(served.connect(0, 1, 1, DEDICATED))
                .isEqualTo(new SearchResult.Blocked(BlockCause.NO_DISJOINT_ROUTE));
        assertThat(served.connect(0, 1, 1, new Protection(Scheme.DEDICATED, false, Diversity.LINK)))
                .isInstanceOf(SearchResult.Found.class);
    }

    @Test
    void aCutChangesWhatIsKnownToBeDisjoint() {
        var served = new Served(Meshes.of(2, 1, link(0, 1, 1), link(0, 1, 1)), SHORTEST);
        Preset.setArcUp(served.state, 2, false);
        assertThat(served.connect(0, 1, 1, DEDICATED))
                .isEqualTo(new SearchResult.Blocked(BlockCause.NO_DISJOINT_ROUTE));
        Preset.setArcUp(served.state, 2, true);
        assertThat(served.connect(0, 1, 1, DEDICATED))
                .isEqualTo(new SearchResult.Blocked(BlockCause.NO_BACKUP_CAPACITY));
    }

    @Test
    void fixedRoutesAreNeverDowngraded() {
        var served = new Served(
                Meshes.trap(),
                new Engine(Algorithm.KSP_FF, Policy.SP, SearchLimits.of(3), WavelengthAssignment.FIRST_FIT));
        assertThat(served.connect(0, 5, 1, DEDICATED)).isEqualTo(new SearchResult.Blocked(BlockCause.CANNOT_PROTECT));
    }

    @ParameterizedTest
    @CsvSource({"SHARED, 2", "DEDICATED, 1"})
    void aSharedBackupIsMadeOfShortLightpaths(Scheme scheme, int lightpaths) {
        var served = new Served(Meshes.of(3, 4, link(0, 1, 1), link(0, 2, 1), link(2, 1, 1)), SHORTEST);
        var protection = new Protection(scheme, false, Diversity.SRLG);
        served.connect(1, 0, 1, protection);
        var found = (SearchResult.Found) served.connect(0, 1, 1, protection);
        assertThat(found.backup().segments()).hasSize(lightpaths);
    }

    /** Links 0-1 and 2-3 each have a way round over the long link 4-5. */
    @ParameterizedTest
    @CsvSource({"east, west, true", "duct, duct, false"})
    void lightpathsShareAChannelOnlyWithNoRiskInCommon(String first, String second, boolean shared) {
        Topology topology = Meshes.of(
                6,
                4,
                link(0, 1, 1, first),
                link(2, 3, 1, second),
                link(4, 5, 10),
                link(0, 4, 10),
                link(5, 1, 10),
                link(2, 4, 10),
                link(5, 3, 10));
        var served = new Served(
                topology, new Engine(Algorithm.CGSP, Policy.SP, SearchLimits.of(3), WavelengthAssignment.LEAST_USED));
        var protection = new Protection(Scheme.SHARED, true, Diversity.SRLG);
        var one = (SearchResult.Found) served.connect(0, 1, 16, protection);
        var other = (SearchResult.Found) served.connect(2, 3, 16, protection);
        assertThat(one.route()
                        .segment(0)
                        .backup()
                        .get(1)
                        .equals(other.route().segment(0).backup().get(1)))
                .isEqualTo(shared);
    }
}
