package dev.fiberlab.orchestrator.internal.lab.run;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.lab.replay.ReplayData;
import dev.fiberlab.orchestrator.internal.lab.runtime.Lab;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes each fault in a fresh lab with the same connections, so that every one starts from the same state. */
final class CutRunner {
    private CutRunner() {}

    /** The log and the replay begin with the cut. */
    static CutResult run(
            Lab lab,
            Scenario scenario,
            Fault fault,
            Consumer<Event> log,
            int maxMessages,
            @Nullable Consumer<ReplayData> replays) {
        var measuring = new AtomicBoolean();

        var controller = new LabController(lab, scenario.lab().timers(), event -> {
            if (measuring.get()) {
                log.accept(event);
            }
        });
        // These setups were timed in the first lab. In order, they take the same routes at any speed.
        lab.setPropagating(false);
        controller.settle();
        controller.connectAll(scenario.initial(), Scenario.ORDERED);
        controller.settle();
        lab.setPropagating(true);
        List<String> violations = controller.recorded(
                () -> {
                    lab.beginMeasuring();
                    measuring.set(true);
                    lab.setFault(fault, true);
                    return controller.audit(controller.settle());
                },
                maxMessages,
                replays);
        return new CutResult(
                controller.tracker().cuts().get(0),
                violations.stream()
                        .map(finding -> "with " + Names.quote(fault.name()) + " cut, " + finding)
                        .toList());
    }
}
