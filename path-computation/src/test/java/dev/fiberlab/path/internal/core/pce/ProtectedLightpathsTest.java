package dev.fiberlab.path.internal.core.pce;

import static dev.fiberlab.path.internal.core.pce.PceBench.links;
import static dev.fiberlab.path.internal.core.pce.PceBench.segment;
import static dev.fiberlab.path.internal.core.protection.Meshes.link;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.pce.PathRequest.Need;
import dev.fiberlab.path.internal.core.protection.Meshes;
import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtectedLightpathsTest {
    private static final Protection SHARED = new Protection(Scheme.SHARED, true, Diversity.SRLG);
    private static final TunnelId ONE = TunnelId.connection(0, "c1");
    private static final TunnelId TWO = TunnelId.connection(0, "c2");
    private static final TunnelId LIGHTPATH = TunnelId.lightpath(0, "lp1");
    private static final RouteSegment FIRST = segment("lp1", on(0), on(1));
    private static final Route RECORDED = Route.of(segment("lp1", on(0)));

    private static PceBench bench(int transceivers) {
        return new PceBench(Meshes.of(2, transceivers, link(0, 1, 1), link(0, 1, 2), link(0, 1, 3))).flood();
    }

    private static PceBench withOneConnection(int transceivers) {
        PceBench pce = bench(transceivers);
        assertThat(pce.connect(ONE, 1, 4, SHARED).route()).isEqualTo(Route.of(FIRST));
        pce.reportLightpath(FIRST, SHARED);
        return pce;
    }

    private static List<Hop> on(int link) {
        return List.of(new Hop(link, 0, 1, 0, 0));
    }

    @Test
    void onlyItsOwnClassRidesIt() {
        PceBench pce = withOneConnection(2);
        for (Protection other : List.of(Protection.NONE, new Protection(Scheme.DEDICATED, true, Diversity.SRLG))) {
            assertThat(pce.connect(TWO, 1, 1, other).route().segment(0).name()).isNotEqualTo("lp1");
        }
        assertThat(pce.connect(TWO, 1, 1, SHARED).route()).isEqualTo(Route.of(FIRST));
        pce.disconnect(ONE);
        pce.disconnect(TWO);
        pce.assertAsNew();
    }

    @Test
    void aCutOneKeepsItsTransceiversAndBackupUntilItsHeadEndSpeaks() {
        PceBench pce = withOneConnection(1);
        pce.floodEnd(0, 1, false, 0);
        pce.database.withdrawLightpath("lp1");
        pce.floodEnd(0, 1, true, 0);
        pce.database.report(ONE, 4, SHARED, RECORDED, Route.NONE);
        pce.database.advertiseLightpath(RECORDED.segment(0), 12, SHARED, false);
        assertThat(pce.isFree(on(0).get(0))).isTrue();
        assertThat(pce.isFree(on(1).get(0))).isFalse();
        assertThat(pce.ask(TWO, 1, 1, Need.RESTORATION, SHARED, Route.NONE))
                .isEqualTo(new PathReply.Blocked(BlockCause.NO_TRANSMITTER));

        var switched = segment("lp1", on(1));
        pce.reportLightpath(switched, SHARED);
        assertThat(pce.ask(TWO, 1, 1, Need.SETUP, SHARED, Route.NONE)).isInstanceOf(PathReply.Blocked.class);
        assertThat(pce.ask(TWO, 1, 1, Need.RESTORATION, SHARED, Route.NONE))
                .isEqualTo(new PathReply.Found(Route.of(switched), Route.NONE));
        assertThat(pce.freeCapacity(switched)).isEqualTo(11);
    }

    @Test
    void restorationNeedsNoTransceiverAndReusesWhatFloodingStillShowsAsTaken() {
        PceBench pce = withOneConnection(1);
        pce.floodEnd(1, 0, true, 0, on(1).get(0));
        assertThat(pce.ask(LIGHTPATH, 1, 16, Need.RESTORATION, SHARED, Route.NONE, new Exclusion.DeadLink(0)))
                .isEqualTo(new PathReply.Found(Route.of(segment("lp1", on(1))), Route.NONE));
        assertThat(pce.isFree(on(1).get(0))).isFalse();
        pce.database.expire(LIGHTPATH);
        assertThat(pce.isFree(on(1).get(0))).isTrue();
        assertThat(pce.database.view.currentLedger().state().freeTransmitters(0))
                .isZero();
        pce.disconnect(ONE);
        pce.assertAsNew();
    }

    @Test
    void aNewBackupSharesAChannelUntilAnotherIsActivatedOnIt() {
        PceBench pce = withOneConnection(2);
        pce.floodEnd(1, 0, true, 0, on(1).get(0));
        Route working = Route.of(segment("other", on(2)));
        pce.database.report(TWO, 4, SHARED, working, Route.NONE);
        Supplier<List<Hop>> backup = () -> ((PathReply.Found) pce.ask(
                        TunnelId.lightpath(0, "other"), 1, 16, Need.BACKUP, SHARED, working, new Exclusion.DeadLink(0)))
                .route()
                .hops();
        assertThat(backup.get()).isEqualTo(on(1));
        pce.reportLightpath(segment("lp1", on(1)), SHARED);
        assertThat(backup.get()).containsExactly(new Hop(1, 0, 1, 1, 0));
    }

    @Test
    void theWayHomeExpiresAlone() {
        PceBench pce = withOneConnection(1);
        var home = (PathReply.Found) pce.ask(new PathRequest(
                LIGHTPATH, 1, 16, Need.HOME, SHARED, RECORDED, Set.of(2), List.of(), LegShape.Chain.ANY));
        assertThat(links(home.route())).containsExactly(2);
        assertThat(pce.isFree(on(2).get(0))).isFalse();
        pce.database.expire(LIGHTPATH);
        assertThat(pce.isFree(on(2).get(0))).isTrue();
        assertThat(pce.isFree(on(0).get(0))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lca", "lac", "cla", "cal", "alc", "acl"})
    void afterARestartTheHeadEndWinsInAnyOrder(String order) {
        PceBench pce = bench(1);
        var moved = segment("lp1", on(2), on(1));
        for (int i = 0; i < order.length(); i++) {
            switch (order.charAt(i)) {
                case 'l' -> pce.reportLightpath(moved, SHARED);
                case 'c' -> pce.database.report(ONE, 4, SHARED, RECORDED, Route.NONE);
                default -> pce.database.advertiseLightpath(RECORDED.segment(0), 12, SHARED, false);
            }
        }
        assertThat(pce.connect(TWO, 1, 1, SHARED).route()).isEqualTo(Route.of(moved));
        assertThat(pce.isFree(on(0).get(0))).isTrue();
        pce.disconnect(TWO);
        pce.disconnect(ONE);
        pce.assertAsNew();
    }
}
