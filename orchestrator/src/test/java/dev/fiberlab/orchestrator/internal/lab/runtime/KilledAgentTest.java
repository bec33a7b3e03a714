package dev.fiberlab.orchestrator.internal.lab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabProcesses;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.orchestrator.internal.lab.run.LabController;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.orchestrator.internal.lab.scenario.RuntimeKind;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Engine;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real JVMs, and a real SIGKILL. */
class KilledAgentTest {
    @Tag("slow")
    @Test
    void aKillInTheMiddleOfASetupEndsInACleanAudit(@TempDir Path home) {
        String formerHome = System.setProperty("fiberlab.home", home.toString());
        Topology topology = new Sketch("A-B B-C C-A:1000").start().topology;
        // With so slow a switch, the setup is sure to be under way.
        var settings = new LabSettings(
                RuntimeKind.PROCESS,
                1,
                5,
                TestLab.ms(500),
                true,
                0,
                Engine.cgsp(Policy.SP, 3),
                false,
                Timers.DEFAULTS,
                List.of());
        try (Lab lab = Lab.start(topology, settings, HostSettings.PLAIN)) {
            killAndRestart(topology, lab, new LabController(lab, settings.timers(), event -> {}));
        } finally {
            System.getProperties().compute("fiberlab.home", (key, value) -> formerHome);
        }
    }

    private static void killAndRestart(Topology topology, Lab lab, LabController controller) {

        controller.settle();
        controller.connectAll(List.of(order("old", Scheme.DEDICATED)), 1);
        controller.connect(order("new", Scheme.RESTORE));
        while (crossConnectsAtB(lab) < 2) {
            controller.runUntil(lab.nowNanos() + TestLab.ms(1));
        }
        Set<ProcessHandle> alive = Set.copyOf(LabProcesses.of(LabFolder.all().get(0)));
        var crash = new ControlFault.Crash("B", 1);

        lab.setFault(crash, true);
        assertThat(alive.stream().filter(ProcessHandle::isAlive)).hasSize(alive.size() - 1);
        assertThat(crossConnectsAtB(lab)).isEqualTo(2);
        controller.catchUp();
        assertThat(controller.audit(lab.snapshot())).isEmpty();

        // Only the alarm through the dead agent's switch can tell the tail end.
        lab.setFault(new Fault("A>B", new TreeMap<>(Map.of(0, 1L))), true);
        ConnectionHistory old = controller.tracker().connection("old");
        long giveUpNanos = lab.nowNanos() + TimeUnit.SECONDS.toNanos(30);
        while (old.route().segment(0).hops().size() == 2 && lab.nowNanos() < giveUpNanos) {
            controller.runUntil(lab.nowNanos() + TestLab.ms(10));
        }
        assertThat(new DisplayNames(topology).route(old.route())).isEqualTo("A > C");

        lab.setFault(crash, false);
        NetworkSnapshot end = controller.settle();
        assertThat(end.impaired()).isFalse();
        assertThat(controller.audit(end)).isEmpty();
        assertThat(old.status()).isEqualTo(ConnectionStatus.UP);
        assertThat(controller.tracker().connection("new").status()).isIn(ConnectionStatus.UP, ConnectionStatus.BLOCKED);
    }

    private static ConnectionOrder order(String id, Scheme scheme) {
        return new ConnectionOrder(id, new ServiceSpec(0, 2, 16, Protection.of(scheme)));
    }

    private static int crossConnectsAtB(Lab lab) {
        return lab.snapshot().speakers().get(1).switchState().crossConnects().size();
    }
}
