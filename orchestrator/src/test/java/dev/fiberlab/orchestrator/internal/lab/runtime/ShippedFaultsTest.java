package dev.fiberlab.orchestrator.internal.lab.runtime;

import static dev.fiberlab.orchestrator.internal.lab.runtime.TestLab.ms;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that similar systems have shipped. */
class ShippedFaultsTest {
    /** From A to B there is a direct link, a way through C, and a longer one through D. */
    private static final String THREE_WAYS = "A-B A-C:200 C-B:200 A-D:400 D-B:400";

    /** Moments from the first cut until after its restoration would have ended. */
    static DoubleStream moments() {
        return IntStream.range(0, 32).mapToDouble(step -> step * 0.25);
    }

    @Test
    void victimsOfOneCutAreNotGivenTheSameSpareCapacity() {
        TestLab net = new Sketch("A-B/4 A-C:200/2 C-B:200/2 A-D:400/2 D-B:400/2").start();
        List<String> victims = List.of("c1", "c2", "c3", "c4");
        victims.forEach(id -> net.connect(id, "A", "B", 16));
        net.cut("AB");
        net.assertSound();
        assertThat(victims.stream().map(net::route)).containsExactlyInAnyOrder("ACB", "ACB", "ADB", "ADB");
        assertThat(net.events(Event.Kind.CRANKBACK)).isEmpty();
        assertThat(net.outages()).hasSize(4).allMatch(outage -> outage.durationNanos() <= ms(10));
    }

    @ParameterizedTest
    @MethodSource("moments")
    void aSecondCutDuringARerouteIsNotIgnored(double millis) {
        TestLab net = new Sketch(THREE_WAYS).start();
        net.connect("c1", "A", "B", 4);
        net.cut("AB");
        net.run(millis);
        net.cut("CB");
        net.assertSound();
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.UP);
        assertThat(net.route("c1")).isEqualTo("ADB");
        // The way through C would have been ready 6 ms after the first cut. Until then it was never restored.
        if (millis < 6) {
            assertThat(net.outages())
                    .singleElement()
                    .satisfies(
                            outage -> assertThat(outage.durationNanos()).isBetween(ms(millis + 10), ms(millis + 20)));
        } else {
            assertThat(net.outages()).hasSize(2);
        }
    }

    @ParameterizedTest
    @MethodSource("moments")
    void aDeleteThatRacesARerouteLeavesNothingBehind(double millis) {
        TestLab net = new Sketch("P-A " + THREE_WAYS + " B-E").start();
        net.connect("c1", "A", "E", 4);
        net.cut("AB");
        net.run(1.25 * millis);
        net.disconnect("c1");
        net.assertEmpty();
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.RELEASED);
    }

    @Test
    void aRerouteThatFailsOnceTriesTheThirdPath() {
        TestLab net = new Sketch(THREE_WAYS).wavelengths(1).start();
        net.connect("c1", "A", "B", 4);
        net.squat("C", "CB", 0);
        net.cut("AB");
        net.settle();
        assertThat(net.events(Event.Kind.CRANKBACK)).singleElement().satisfies(event -> {
            assertThat(event.error().code()).isEqualTo(ErrorSpec.Code.NO_WAVELENGTH);
            assertThat(event.error().link()).isEqualTo(net.link("CB"));
        });
        assertThat(net.route("c1")).isEqualTo("ADB");
        assertThat(net.outages().get(0).durationNanos()).isEqualTo(ms(12));
    }

    @Test
    void aRerouteIsNotBlockedByWhatTheConnectionItselfHeld() {
        TestLab net =
                new Sketch("A-B B-C B-D D-C").wavelengths(1).transceivers(1).start();
        net.connect("c1", "A", "C", 16);
        net.cut("BC");
        net.assertSound();
        assertThat(net.route("c1")).isEqualTo("ABDC");
        assertThat(net.events(Event.Kind.COMPUTED)).hasSize(2).noneMatch(event -> event.refusal() != null);
    }

    @Test
    void aRerouteReusesItsOwnBandwidthOnALightpathThatSurvived() {
        TestLab net = new Sketch("A-B B-C B-D D-C").wavelengths(1).start();
        net.connect("other", "A", "B", 8);
        net.connect("c1", "A", "C", 8);
        net.cut("BC");
        net.assertSound();
        assertThat(net.route("c1")).isEqualTo("AB|BDC");
        assertThat(net.events(Event.Kind.COMPUTED)).hasSize(3).noneMatch(event -> event.refusal() != null);
    }

    @ParameterizedTest
    @EnumSource(
            value = Layer.class,
            names = {"LIGHTPATH", "CONNECTION"})
    void aLateTeardownDoesNotTouchTheNewOwner(Layer layer) {
        TestLab net = new Sketch("A-B").wavelengths(1).start();
        net.connect("c1", "A", "B", 4);
        net.disconnect("c1");
        net.assertEmpty();
        Signal late = net.sent(Signal.KindCase.PATH_TEAR).stream()
                .filter(tear -> tear.getPathTear().getLsp().getLayer() == layer)
                .findFirst()
                .orElseThrow();
        net.connect("c1", "A", "B", 4);
        List<String> owners = net.owners();

        net.rewrite = signal -> signal.hasRefresh() ? late : signal;
        net.run(31_000);
        assertThat(net.sent(Signal.KindCase.REFRESH)).isNotEmpty();
        assertThat(net.owners()).hasSize(4).isEqualTo(owners);
        net.assertSound();
    }

    @ParameterizedTest
    @CsvSource({
        "RESTORE,A,C,no_fiber_route",
        "RESTORE,C,A,no_fiber_route",
        "NONE,A,C,unprotected",
        "NONE,C,A,unprotected"
    })
    void aConnectionComesBackAfterTheRepair(Scheme protection, String source, String target, String cause) {
        TestLab net = new Sketch("A-B B-C").start();
        net.request("c1", source, target, 4, protection);
        net.settle();
        net.cut("BC");
        net.run(100_000);
        net.assertEmpty();
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.DOWN);
        assertThat(net.history("c1").refusal().cause()).isEqualTo(cause);

        net.repair("BC");
        net.run(20);
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.UP);
        assertThat(net.outages())
                .singleElement()
                .extracting(Outage::outcome)
                .isEqualTo(Outage.Outcome.RESTORED_AFTER_REPAIR);
        net.assertSound();
    }

    @Test
    void aSetupThatFailsInTransitFreesTheOtherNodes() {
        TestLab net = new Sketch("A-B B-C C-D").wavelengths(1).start();
        net.connect("first", "A", "B", 4);
        List<String> owners = new ArrayList<>(net.owners());
        net.squat("C", "CD", 0);
        net.connect("c1", "A", "D", 4);
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.BLOCKED);
        assertThat(net.history("c1").refusal().reason()).contains("a link had no usable wavelength");
        assertThat(net.history("c1").refusal().cause()).isEqualTo("no_wavelength");
        owners.add("squatter@C");
        assertThat(net.owners()).containsExactlyInAnyOrderElementsOf(owners);
    }

    @Test
    void aGroomedLightpathStaysUntilItsLastUserLeaves() {
        TestLab net = new Sketch("A-B B-C").start();
        net.connect("maker", "A", "C", 4);
        net.connect("joiner", "A", "C", 4);
        assertThat(net.history("joiner").route()).isEqualTo(net.history("maker").route());
        net.disconnect("maker");
        net.assertSound();
        assertThat(net.owners()).containsExactly("lp1@A", "joiner@A", "lp1@B", "lp1@C", "joiner@C");
        net.disconnect("joiner");
        net.assertEmpty();
    }

    @Test
    void overlappingSetupsAreEachTimedFromTheirOwnRequest() {
        TestLab net = new Sketch("A-B:1000 A-C:200").start();
        net.request("far", "A", "B", 16);
        net.run(1);
        net.request("near", "A", "C", 16);
        net.run(1);
        net.request("remote", "C", "B", 16);
        net.assertSound();
        // There and back along the route, 2 ms for the switches, and there and back to the PCE at A.
        assertThat(net.history("far").setupNanos()).isEqualTo(ms(10 + 2));
        assertThat(net.history("near").setupNanos()).isEqualTo(ms(2 + 2));
        assertThat(net.history("remote").setupNanos()).isEqualTo(ms(12 + 2 + 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void theDatabaseDoesNotDependOnTheOrderInWhichAdvertisementsArrive(int seed) {
        var random = new SplittableRandom(seed);
        TestLab net = new Sketch("A-B B-C C-D D-A B-D").start();
        net.copies = link -> random.longs(3, 0, TestLab.ms(400)).boxed().toList();
        for (int change = 0; change < 12; change++) {
            net.request("c" + change, "A", "C", 4);
            net.setLight(net.link("BD"), change % 2 == 1);
            net.run(110);
        }
        net.copies = link -> List.of(0L);
        net.run(1000);

        net.assertSound();
        assertThat(net.lab.snapshot().speakers().stream()
                        .map(speaker -> speaker.database().stream()
                                .collect(Collectors.toMap(Lsa::header, lsa -> Optional.ofNullable(lsa.body()))))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aLinkThatDiedWhileItsAgentWasDeadDoesNotStayAdvertised() {
        TestLab net = new Sketch("A-B A-C C-B").start();
        net.crash("B");
        net.cut("AB");
        net.run(10);
        assertThat(isLitSeenFromC(net, "B")).isTrue();
        assertThat(isLitSeenFromC(net, "A")).isFalse();

        net.restart("B");
        net.settle();
        assertThat(isLitSeenFromC(net, "B")).isFalse();
        net.connect("c1", "B", "A", 4);
        assertThat(net.route("c1")).isEqualTo("BCA");
        assertThat(net.history("c1").crankbacks()).isZero();
        net.assertSound();
    }

    private static boolean isLitSeenFromC(TestLab net, String end) {
        return ((LsaBody.LinkLsa) net.advertised(net.node("C"), LsaKey.link(net.node(end), net.link("AB"))))
                .link()
                .lit();
    }
}
