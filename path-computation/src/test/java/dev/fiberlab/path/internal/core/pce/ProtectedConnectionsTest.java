package dev.fiberlab.path.internal.core.pce;

import static dev.fiberlab.path.internal.core.pce.PceBench.links;
import static dev.fiberlab.path.internal.core.pce.PceBench.segment;
import static dev.fiberlab.path.internal.core.protection.Meshes.link;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pce.PathRequest.Need;
import dev.fiberlab.path.internal.core.protection.Meshes;
import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectedConnectionsTest {
    private static final Protection SHARED = new Protection(Scheme.SHARED, false, Diversity.SRLG);
    private static final Protection DEDICATED = new Protection(Scheme.DEDICATED, false, Diversity.SRLG);
    /** Four links between two nodes, of which the first two lie in one duct. */
    private static final Topology PARALLEL =
            Meshes.of(2, 8, link(0, 1, 1, "duct"), link(0, 1, 2, "duct"), link(0, 1, 3), link(0, 1, 4));

    private static final TunnelId ONE = TunnelId.connection(0, "c1");
    private static final TunnelId TWO = TunnelId.connection(0, "c2");

    private final PceBench pce = new PceBench(PARALLEL).flood();

    private static Route over(int link) {
        return Route.of(segment("over" + link, List.of(new Hop(link, 0, 1, 0, 0))));
    }

    @Test
    void aDedicatedBackupTakesItsRateOutsideTheDuct() {
        PathReply.Found found = pce.connect(ONE, 1, 4, DEDICATED);
        assertThat(links(found.route())).containsExactly(0);
        assertThat(links(found.backup())).containsExactly(2);
        assertThat(pce.freeCapacity(found.backup().segment(0))).isEqualTo(12);
        pce.disconnect(ONE);
        pce.assertAsNew();
    }

    @Test
    void aBackupSharesAFullLightpathUnlessItIsExcluded() {
        pce.database.report(ONE, 16, SHARED, over(0), over(3));
        pce.database.advertiseLightpath(over(3).segment(0), 0, null, false);
        assertThat(pce.ask(
                        TWO, 1, 16, Need.BACKUP, SHARED, over(2), new Exclusion.DeadLink(0), new Exclusion.DeadLink(1)))
                .isEqualTo(new PathReply.Found(over(3), Route.NONE));
        var other = (PathReply.Found) pce.ask(TWO, 1, 16, Need.BACKUP, SHARED, over(2), new Exclusion.DeadLink(3));
        assertThat(links(other.route())).containsExactly(0);
    }

    @Test
    void reportsThatComeBeforeFloodingArePooledByTheirDucts() {
        var restarted = new PceBench(PARALLEL);
        restarted.database.report(ONE, 4, SHARED, over(0), over(3));
        restarted.database.report(TWO, 4, SHARED, over(1), over(3));
        assertThat(restarted.flood().freeCapacity(over(3).segment(0))).isEqualTo(8);
    }

    @Test
    void aCutLeavesTheBackupInItsPool() {
        pce.database.report(ONE, 4, SHARED, over(0), over(3));
        pce.floodEnd(0, 1, false, 0);
        pce.database.report(TWO, 4, SHARED, over(1), over(3));
        assertThat(pce.freeCapacity(over(3).segment(0))).isEqualTo(8);
    }

    @Test
    void aReserveThatIsGivenUpIsCreditedBeforeFloodingShowsIt() {
        pce.database.report(ONE, 12, SHARED, over(0), over(3));
        pce.database.report(TWO, 4, SHARED, over(2), over(3));
        pce.database.advertiseLightpath(over(3).segment(0), 4, null, false);
        pce.database.report(ONE, 12, SHARED, over(0), Route.NONE);
        assertThat(pce.freeCapacity(over(3).segment(0))).isEqualTo(12);
    }

    @Test
    void theWayHomeKeepsToItsLinksAndExpiresAlone() {
        var home = (PathReply.Found) pce.ask(
                new PathRequest(ONE, 1, 4, Need.HOME, SHARED, over(0), Set.of(3), List.of(), LegShape.Chain.ANY));
        assertThat(links(home.route())).containsExactly(3);
        assertThat(pce.freeCapacity(home.route().segment(0))).isEqualTo(12);
        pce.database.expire(ONE);
        assertThat(pce.isFree(home.route().segment(0).hops().get(0))).isTrue();
        assertThat(pce.freeCapacity(over(0).segment(0))).isEqualTo(12);
    }

    @Test
    void aSetupThatExpiresLeavesNothing() {
        assertThat(pce.ask(ONE, 1, 4, Need.SETUP, SHARED, Route.NONE)).isInstanceOf(PathReply.Found.class);
        pce.database.expire(ONE);
        pce.assertAsNew();
    }

    @Test
    void aPathWithNoWayRoundIsToldSo() {
        assertThat(pce.ask(
                        ONE, 1, 4, Need.BACKUP, SHARED, over(0), new Exclusion.DeadLink(2), new Exclusion.DeadLink(3)))
                .isEqualTo(new PathReply.Blocked(BlockCause.NO_DISJOINT_BACKUP));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 1", "3, 1, 0"})
    void darkFibersAreAvoidedInTheirOwnDirection(long dark, int link, int fiber) {
        pce.database.report(ONE, 1, Protection.NONE, over(0), Route.NONE);
        List<Hop> expected = List.of(new Hop(link, 0, 1, fiber, 0));
        assertThat(pce.connect(TWO, 1, 1, Protection.NONE, new Exclusion.DarkFibers(0, 1, dark))
                        .route()
                        .segment(0)
                        .hops())
                .isEqualTo(expected);
        pce.floodEnd(0, 1, true, dark);
        assertThat(pce.database.lightpaths.named("over0")).isNull();
        assertThat(pce.connect(TWO, 1, 1, Protection.NONE).route().segment(0).hops())
                .isEqualTo(expected);
        assertThat(pce.connect(TunnelId.connection(1, "back"), 0, 1, Protection.NONE)
                        .route()
                        .segment(0)
                        .hops())
                .containsExactly(new Hop(0, 1, 0, 0, 0));
        pce.floodEnd(0, 1, true, 0);
        assertThat(pce.isFree(new Hop(0, 0, 1, 0, 0))).isTrue();
    }
}
