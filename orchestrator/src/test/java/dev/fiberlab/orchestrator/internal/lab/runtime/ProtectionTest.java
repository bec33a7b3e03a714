package dev.fiberlab.orchestrator.internal.lab.runtime;

import static dev.fiberlab.orchestrator.internal.lab.runtime.TestLab.ms;
import static dev.fiberlab.path.internal.core.model.Scheme.DEDICATED;
import static dev.fiberlab.path.internal.core.model.Scheme.SHARED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.audit.Audit;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.PcepProto.PathReply;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtectionTest {
    /** From A to C the working path is through B, the backup through D, and a third way through E. The PCE is far off. */
    private static final String THREE_WAYS = "P-A:2000 A-B:200 B-C:200 A-D:400 D-C:400 A-E:600 E-C:600";

    static Stream<Protection> schemes() {
        return Stream.of(DEDICATED, SHARED)
                .flatMap(scheme -> Stream.of(false, true).map(lightpath -> protection(scheme, lightpath)));
    }

    private static Protection protection(Scheme scheme, boolean lightpathLevel) {
        return new Protection(scheme, lightpathLevel, Diversity.LINK);
    }

    private static TestLab protectedOnThreeWays(Protection protection) {
        TestLab net = new Sketch(THREE_WAYS).start();
        net.connect("c1", "A", "C", 4, protection);
        net.assertSound();
        assertThat(net.route("c1")).isEqualTo("ABC");
        assertThat(net.isProtected("c1")).isTrue();
        return net;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTailEndSelectsOnTheAlarmEvenIfNoSignalingGetsThrough(boolean lightpathLevel) {
        TestLab net = protectedOnThreeWays(protection(DEDICATED, lightpathLevel));
        net.rewrite = signal -> Signal.getDefaultInstance();
        net.cut("AB");
        net.run(50);
        assertThat(net.route("c1")).isEqualTo("ADC");
        // The alarm crosses B-C in 1 ms, and the selector takes 2 ms.
        assertThat(Stream.of(Phase.values()).map(net.outages().get(0)::nanos))
                .containsExactly(0L, 0L, ms(1), 0L, 0L, ms(2), 0L);
    }

    @Test
    void theAlarmPassesThroughTheFabricOfAGroomingNode() {
        TestLab net =
                new Sketch("A-B:200 B-C:200 A-D:400 D-C:400").wavelengths(1).start();
        net.connect("first", "A", "B", 4);
        net.connect("c1", "A", "C", 4, protection(DEDICATED, false));
        assertThat(net.route("c1")).isEqualTo("AB|BC");
        net.rewrite = signal -> Signal.getDefaultInstance();
        net.cut("AB");
        net.run(3);
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.UP);
        assertThat(net.route("c1")).isEqualTo("ADC");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSharedBackupIsActivatedWithoutThePce(boolean lightpathLevel) {
        TestLab net = protectedOnThreeWays(protection(SHARED, lightpathLevel));
        net.cut("PA");
        net.cut("BC");
        net.assertSound();
        assertThat(net.route("c1")).isEqualTo("ADC");
        assertThat(Stream.of(Phase.values()).map(net.outages().get(0)::nanos))
                .containsExactly(0L, 0L, ms(1), 0L, ms(8), ms(2), 0L);
        assertThat(net.outages().get(0).switched()).isTrue();
        assertThat(net.isProtected("c1"))
                .as("by a backup that the head end found itself")
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void aNewBackupFollowsASwitchoverAndSurvivesTheNextCut(Protection protection) {
        TestLab net = protectedOnThreeWays(protection);
        net.cut("BC");
        net.assertSound();
        assertThat(net.isProtected("c1")).isTrue();
        net.cut("DC");
        net.assertSound();
        assertThat(net.route("c1")).isEqualTo("AEC");
        assertThat(net.outages()).hasSize(2).allMatch(Outage::switched);
        net.disconnect("c1");
        net.assertEmpty();
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void aCutOfTheBackupAloneDropsNothingAndBringsANewOne(Protection protection) {
        TestLab net = protectedOnThreeWays(protection);
        net.cut("DC");
        net.assertSound();
        assertThat(net.outages()).isEmpty();
        assertThat(net.isProtected("c1")).isTrue();
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void restorationTakesOverWhenBothPathsAreGone(Protection protection) {
        for (double millis = 0; millis < 14; millis += 0.5) {
            TestLab net = protectedOnThreeWays(protection);
            net.cut("BC");
            net.run(millis);
            net.cut("DC");
            net.assertSound();
            assertThat(net.status("c1")).isEqualTo(ConnectionStatus.UP);
            assertThat(net.route("c1")).isEqualTo("AEC");
            assertThat(net.outages().get(net.outages().size() - 1).switched()).isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void trafficGoesHomeWithoutABreakOnceTheRepairHasHeld(Protection protection) {
        TestLab net = protectedOnThreeWays(protection);
        net.cut("BC");
        net.settle();
        net.repair("BC");
        net.run(700);
        net.cut("BC");
        net.run(50);
        net.repair("BC");
        net.run(950);
        assertThat(net.route("c1")).as("the wait starts over").isEqualTo("ADC");
        for (int step = 0; step < 400; step++) {
            net.run(0.5);
            assertThat(Audit.check(net.lab.snapshot()))
                    .as("light at every moment")
                    .isEmpty();
        }
        assertThat(net.route("c1")).isEqualTo("ABC");
        net.assertSound();
        assertThat(net.outages()).hasSize(1);
        assertThat(net.controller.tracker().reversions()).isEqualTo(1);
        assertThat(net.isProtected("c1")).isTrue();
    }

    @Test
    void aLightpathIsRestoredUnderItsConnections() {
        TestLab net = new Sketch(THREE_WAYS).transceivers(1).start();
        List.of("c1", "c2").forEach(id -> net.connect(id, "A", "C", 4, protection(Scheme.RESTORE, true)));
        net.sent.clear();
        net.cut("BC");
        net.assertSound();
        assertThat(net.route("c2")).isEqualTo("ADC");
        assertThat(net.outages()).hasSize(2).allMatch(outage -> outage.durationNanos() == ms(1 + 20 + 8 + 2));
        assertThat(net.sent(Signal.KindCase.CONNECTION_PATH)).isEmpty();
    }

    /** A to B and C to D each have a direct link, and their backups both cross X-Y, which has one wavelength. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoSharedBackupsContendUnderADoubleCutAndOneWins(boolean lightpathLevel) {
        TestLab net =
                new Sketch("X-Y A-B C-D A-X C-X:300 Y-B Y-D").wavelengths(1).start();
        if (!lightpathLevel) {
            net.connect("keeps", "X", "Y", 4);
        }
        net.connect("near", "A", "B", 12, protection(SHARED, lightpathLevel));
        net.connect("far", "C", "D", 12, protection(SHARED, lightpathLevel));
        net.assertSound();
        assertThat(Stream.of("near", "far")).allMatch(net::isProtected);

        net.cut("AB");
        net.cut("CD");
        net.assertSound();
        assertThat(net.route("near").replace("X|", "").replace("Y|", "")).isEqualTo("AXYB");
        assertThat(net.status("near")).isEqualTo(ConnectionStatus.UP);
        assertThat(net.status("far")).isEqualTo(ConnectionStatus.DOWN);
        assertThat(net.owners())
                .noneMatch(owner -> owner.endsWith("@C") || owner.endsWith("@D") || owner.startsWith("far"));
        net.controller
                .tracker()
                .connections()
                .forEach(connection -> net.disconnect(connection.order().id()));
        net.assertEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAgentRefusesToShareBetweenPathsThatOneCutWouldBothHit(boolean lightpathLevel) {
        TestLab net = new Sketch("A-B/2 A-X/1 X-B/1").crankbacks(0).start();
        net.connect("first", "A", "B", 16, protection(SHARED, lightpathLevel));
        List<String> owners = net.owners();
        // A PCE that is wrong: it hands out the first answer's backup again, for a second lightpath on the same link.
        PathReply.Builder wrong = net.sent(Signal.KindCase.PATH_REPLY).get(0).getPathReply().toBuilder();
        wrong.getRouteBuilder(0).setLightpath("second").getHopsBuilder(0).setWavelength(1);
        net.rewrite = signal -> signal.hasPathReply()
                ? Signal.newBuilder()
                        .setPathReply(wrong.setLsp(signal.getPathReply().getLsp()))
                        .build()
                : signal;
        net.connect("second", "A", "B", 16, protection(SHARED, lightpathLevel));
        assertThat(net.history("second").refusal().cause()).isEqualTo("crankback_limit");
        assertThat(net.owners()).isEqualTo(owners);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPathThatEndsAtAFailedNodeTakesNothingFromOneThatPassesIt(boolean lightpathLevel) {
        TestLab net = new Sketch("X-S:10 X-U X-V S>M:20 U>M:320 M-N:500/2 X-N:20 N-V:300")
                .wavelengths(1)
                .start();
        Protection byNode = new Protection(SHARED, lightpathLevel, Diversity.NODE);
        net.connect("keeps", "M", "N", 4);
        net.connect("ends", "S", "X", 12, byNode);
        net.connect("passes", "U", "V", 12, byNode);
        boolean admitted = net.status("passes") == ConnectionStatus.UP;
        assertThat(admitted)
                .as("there is a second channel only at the connection level")
                .isEqualTo(!lightpathLevel);
        net.lab.setFault(
                Fault.ofLinks(
                        "X",
                        net.topology,
                        Stream.of("XS", "XU", "XV", "XN").map(net::link).toList()),
                true);
        net.assertSound();
        assertThat(net.status("passes")).isEqualTo(admitted ? ConnectionStatus.UP : ConnectionStatus.BLOCKED);
    }

    /** An option for diversity was once accepted and ignored. The short detour shares a duct, and the next one a node. */
    @ParameterizedTest
    @CsvSource({"LINK,ACMDZ", "SRLG,AEMDZ", "NODE,AGZ"})
    void eachKindOfDisjointnessGivesItsOwnBackup(Diversity diversity, String backup) {
        for (Protection scheme : schemes().toList()) {
            // A link lies in the duct of the node that is named first.
            TestLab net = new Sketch("A-M:10 Z-M:10 A-C C-M D-M D-Z E-A:150 E-M:150 G-A:900 G-Z:900")
                    .transceivers(2)
                    .start();
            net.connect("c1", "A", "Z", 4, new Protection(scheme.scheme(), scheme.lightpathLevel(), diversity));
            net.assertSound();
            String route = new DisplayNames(net.topology)
                    .route(net.events(Event.Kind.PROTECTED).get(0).route())
                    .replaceAll("[ >]", "");
            assertThat(route).isEqualTo(backup);
        }
    }

    /** A request was once blocked with no reason given. */
    @ParameterizedTest
    @MethodSource("schemes")
    void whatCannotBeProtectedIsBlockedWithThatReason(Protection protection) {
        TestLab net = new Sketch("A-B B-C A-C C-D").start();
        net.connect("c1", "A", "D", 4, protection);
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.BLOCKED);
        assertThat(net.history("c1").refusal().reason()).contains("disjoint");
        net.assertEmpty();
    }
}
