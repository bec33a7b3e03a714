package dev.fiberlab.orchestrator.internal.lab.run;

import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.lab.runtime.Lab;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Once every fault is over, a connection may be down only for want of capacity. */
final class StuckConnections {
    /** The longest pause between two tries, and the longest try. */
    private static final long TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(35);

    private static final long CHECK_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final Set<String> GONE_WITH_THE_FAULTS =
            Set.of("no_fiber_route", "no_control_route", "pce_timeout", "setup_timeout", "unprotected");

    private StuckConnections() {}

    /** Gives those that seem stuck the time for another try. */
    static List<String> find(LabController controller, Lab lab) {
        long giveUpNanos = controller.settle().atNanos() + TIMEOUT_NANOS;
        while (!suspects(controller.tracker()).isEmpty() && lab.nowNanos() < giveUpNanos) {
            controller.runUntil(lab.nowNanos() + CHECK_NANOS);
        }
        List<String> stuck = new ArrayList<>(suspects(controller.tracker()));
        NetworkSnapshot quiet = controller.settle();
        quiet.speakers().stream()
                .flatMap(speaker -> speaker.counted().stream())
                .filter(id ->
                        quiet.quiet() && controller.tracker().connection(id).status() != ConnectionStatus.UP)
                .forEach(id -> stuck.add(
                        "the PCE still counts resources for connection " + Names.quote(id) + ", which is not up"));
        return stuck;
    }

    private static List<String> suspects(Tracker tracker) {
        return tracker.connectionsAndLegs().stream()
                .filter(StuckConnections::seemsStuck)
                .map(connection ->
                        "connection " + Names.quote(connection.order().id()) + " is stuck "
                                + Choices.name(connection.status()) + " after every fault has ended"
                                + Optional.ofNullable(connection.refusal())
                                        .map(why -> ": " + why.reason())
                                        .orElse(""))
                .toList();
    }

    private static boolean seemsStuck(ConnectionHistory connection) {
        Refusal refusal = connection.refusal();
        return connection.status() == ConnectionStatus.PENDING
                || (connection.status() == ConnectionStatus.DOWN
                        && (refusal == null || GONE_WITH_THE_FAULTS.contains(refusal.cause())));
    }
}
