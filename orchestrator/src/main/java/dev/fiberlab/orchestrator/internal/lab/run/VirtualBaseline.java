package dev.fiberlab.orchestrator.internal.lab.run;

import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.replay.Distribution;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.orchestrator.internal.lab.scenario.RuntimeKind;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * The latencies of the same scenario in virtual time, where processing takes none.
 *
 * @param missing why there are none, as a sentence
 */
public record VirtualBaseline(List<Distribution> latencies, String missing) {
    private static final long TIMEOUT_SECONDS = 20;

    /** Runs the scenario again unless there is no need or no time. Ctrl-C gives up the baseline, and nothing else. */
    public static VirtualBaseline under(RunResult result, Supplier<Scenario> scenario) {
        if (result.scenario().lab().runtime() == RuntimeKind.VIRTUAL) {
            return none("This run was in virtual time, where processing takes none, so it is its own floor.");
        }
        if (result.interrupted()) {
            return none("There is no floor, since the run was interrupted.");
        }
        var rerun = new FutureTask<>(
                () -> Runner.run(inVirtualTime(scenario.get()), HostSettings.PLAIN, event -> {}, share -> {}));
        var thread = new Thread(rerun, "floor");
        thread.setDaemon(true);
        thread.start();
        try {
            RunResult baseline = rerun.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
            return new VirtualBaseline(Distribution.all(baseline.tracker(), baseline.recovery()), "");
        } catch (TimeoutException | InterruptedException e) {
            rerun.cancel(true);
            return none("There was no time for the floor. 'fiberlab run report.json --runtime virtual' measures it.");
        } catch (ExecutionException e) {
            return none("There is no floor, since the run in virtual time failed: " + e.getCause());
        }
    }

    private static VirtualBaseline none(String why) {
        return new VirtualBaseline(List.of(), why);
    }

    private static Scenario inVirtualTime(Scenario real) {
        LabSettings lab = real.lab();
        return new Scenario(
                real.topology(),
                new LabSettings(
                        RuntimeKind.VIRTUAL,
                        lab.seed(),
                        lab.propagationMicrosPerKm(),
                        lab.switchNanos(),
                        lab.inBand(),
                        lab.pceNode(),
                        lab.engine(),
                        lab.distributed(),
                        lab.timers(),
                        lab.pinned()),
                real.initial(),
                real.concurrency(),
                real.steps(),
                real.eachFault(),
                real.timeline(),
                real.randomFaults(),
                real.expectations(),
                real.document());
    }
}
