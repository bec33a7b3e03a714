package dev.fiberlab.agent.internal.host.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.host.element.NetworkElement;
import dev.fiberlab.agent.internal.host.management.JournalRecord;
import dev.fiberlab.agent.internal.host.transport.EventQueue;
import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import dev.fiberlab.agent.internal.model.management.LightpathSnapshot;
import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import dev.fiberlab.agent.internal.model.switching.SwitchState;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.SearchLimits;
import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** What the release stored for one element: its configuration in a Compose file, and the journal of its switch. */
class ReleasedElementTest {
    /**
     * The release wrote it at node A of a triangle, after link 0 was cut. A heads d, with dedicated protection, and s, with
     * shared protection at the lightpath level.
     */
    private static final Path JOURNAL = Path.of("src/test/resources/releases/8668f07", Journal.FILE);

    /** Every field that the release could write. */
    private static final String CONFIG = """
    version: 1 speaker: 0 name: "A" seed: 7 propagation_micros_per_km: 5.0 distributed: true
    timers {
      hello_nanos: 1000000000 dead_nanos: 4000000000 retransmit_nanos: 500000000 pacing_nanos: 200000000
      lsa_refresh_nanos: 1800000000000 state_refresh_nanos: 30000000000 setup_timeout_nanos: 10000000000
      crankbacks: 5 wait_to_restore_nanos: 1000000000
    }
    agent { capacity: 16 conversion_range: 1 transceivers: 8 switch_nanos: 2000000 cannot_split: true }
    engine { algorithm: "cgsp" policy: "sp" k: 3 pruning: true regeneration: true assignment: "RANDOM" }
    ports { link: 0 km: 100.0 fibers: 1 wavelengths: 16 srlgs: "duct" sends: true in_band: true dial: "b:1" }
    ports { link: 2 km: 150.0 fibers: 1 wavelengths: 16 sends: true in_band: true }
    pinned { lightpath: "p1" hops { link: 2 from: 0 to: 2 fiber: 0 wavelength: 9 } capacity: 16 }
    """;

    @Test
    void itsConfigurationIsRead() throws IOException {
        ProcessConfig config = ElementConfigCodec.decode(CONFIG, List.of());
        List<Port> ports = List.of(
                new Port(0, 100, 1, 16, List.of("duct"), true, true), new Port(2, 150, 1, 16, List.of(), true, true));
        var engine =
                new Engine(Algorithm.CGSP, Policy.SP, new SearchLimits(3, true, true), WavelengthAssignment.RANDOM);
        var pinned = new RouteSegment("p1", Lightpath.of(List.of(new Hop(2, 0, 2, 0, 9)), 16));
        var element = new ElementConfig(
                0,
                "A",
                ports,
                new Equipment(16, new Conversion(1), 8, ports, false),
                new Computation(engine, true),
                Timers.DEFAULTS,
                5,
                2_000_000,
                List.of(pinned));
        assertThat(config).isEqualTo(new ProcessConfig(element, 7, Map.of(0, "b:1")));
    }

    @Test
    void anAgentRestartsFromItsJournalWithoutTouchingTheSwitch() throws IOException {
        var element = new NetworkElement(
                ElementConfigCodec.decode(CONFIG, List.of()).element(),
                new EventQueue(),
                (link, packet) -> {},
                new SplittableRandom(1),
                event -> {},
                new Meters(new SimpleMeterRegistry()));
        element.load(Journal.read(JOURNAL).stream().map(JournalRecord::memory).toList());
        SwitchState loaded = element.snapshot().switchState();
        assertThat(loaded.darkLinks()).containsExactly(0);
        assertThat(loaded.fabric()).map(entry -> entry.owner().id()).containsExactlyInAnyOrder("d", "s");

        element.start();

        SpeakerSnapshot restarted = element.snapshot();
        assertThat(restarted.epoch()).isEqualTo(2);
        assertThat(restarted.switchState()).isEqualTo(loaded);
        assertThat(restarted.connections())
                .allMatch(ConnectionSnapshot::isUp)
                .map(connection -> connection.order().id())
                .containsExactlyInAnyOrder("d", "s");
        assertThat(restarted.lightpaths()).singleElement().matches(LightpathSnapshot::isUp);
    }
}
