package dev.fiberlab.orchestrator.internal.lab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.orchestrator.internal.lab.audit.Audit;
import dev.fiberlab.orchestrator.internal.lab.audit.Violation;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Corrupts the switches of a running lab behind its agents' backs. */
class LiveAuditTest {
    private final TestLab net = new Sketch("A-B B-C").start();
    private CrossConnect transit;

    @BeforeEach
    void connect() {
        net.connect("c1", "A", "C", 12);
        net.assertSound();
        transit = net.hardware("B").read().crossConnects().get(0);
    }

    private List<Violation.Kind> found() {
        net.run(5);
        return Audit.check(net.settle()).stream().map(Violation::kind).toList();
    }

    @Test
    void aWavelengthWithTwoOwners() {
        net.squat("B", "BC", 0);
        assertThat(found()).contains(Violation.Kind.WAVELENGTH_CLASH);
    }

    @Test
    void anOverfullLightpath() {
        net.hardware("A")
                .groom(new FabricEntry(TestLab.squatter(1), 5, FabricEntry.CLIENT, 0, Mode.THROUGH, List.of()));
        assertThat(found()).contains(Violation.Kind.OVERFULL_LIGHTPATH);
    }

    @Test
    void anUpConnectionWithoutLight() {
        net.hardware("B").release(transit.owner());
        assertThat(found()).contains(Violation.Kind.NO_LIGHT);
    }

    @Test
    void aResourceWithoutAnOwnerThatNoDatabaseShows() {
        net.squat("B", "AB", 2);
        assertThat(found()).contains(Violation.Kind.ORPHANED_RESOURCE, Violation.Kind.WRONG_DATABASE);
    }
}
