package dev.fiberlab.orchestrator.internal.lab.run;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.lab.audit.Audit;
import dev.fiberlab.orchestrator.internal.lab.audit.CapacityUse;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.replay.Recording;
import dev.fiberlab.orchestrator.internal.lab.replay.ReplayData;
import dev.fiberlab.orchestrator.internal.lab.runtime.Lab;
import dev.fiberlab.orchestrator.internal.lab.scenario.Action;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.RuntimeKind;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.lab.scenario.TimedAction;
import dev.fiberlab.orchestrator.internal.machine.Interrupted;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plays a scenario on a new lab. It asks for connections and moves light, and leaves all the rest to the agents. */
public final class Runner {
    /** A longer wait to restore is left to the scenario, which can end with a later event. */
    private static final long LONGEST_AWAITED_REVERSION_NANOS = TimeUnit.SECONDS.toNanos(10);

    /** After Ctrl-C, for what is under way to end. */
    private static final long LAST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final Scenario scenario;
    private final Lab lab;
    private final LabController controller;
    private final List<String> failedChecks = new ArrayList<>();
    private @Nullable NetworkSnapshot beforeFirstCut;
    /** Found before the last audit. */
    private final List<String> violations = new ArrayList<>();

    private int checksMade;
    private boolean repaired;
    private long convergenceNanos;

    private Runner(Scenario scenario, Lab lab, Consumer<Event> log) {
        this.scenario = scenario;
        this.lab = lab;
        controller = new LabController(lab, scenario.lab().timers(), log);
    }

    /** Tells {@code progress} what share of the cuts of {@code --cut-each} is done, if there are any. Once the lab is up, an interrupt only ends the run early. */
    public static RunResult run(Scenario scenario, HostSettings hosting, Consumer<Event> log, DoubleConsumer progress) {
        return run(scenario, hosting, log, progress, null);
    }

    /** The same, and gives {@code replays} a recording of the first lab and then one of each cut. */
    public static RunResult run(
            Scenario scenario,
            HostSettings hosting,
            Consumer<Event> log,
            DoubleConsumer progress,
            @Nullable Consumer<ReplayData> replays) {
        Lab lab = Lab.start(scenario.topology(), scenario.lab(), hosting);
        try {
            int faults = scenario.eachFault().size();
            int messages = faults == 0 ? Recording.MAX_MESSAGES : Recording.MAX_MESSAGES / 2;
            var runner = new Runner(scenario, lab, log);
            RunResult first = runner.controller.recorded(runner::run, messages, replays);
            List<CutResult> cutResults = new ArrayList<>();
            try {
                for (Fault fault : first.interrupted() ? List.<Fault>of() : scenario.eachFault()) {
                    lab = lab.renewed();
                    cutResults.add(CutRunner.run(lab, scenario, fault, log, Math.max(1, messages / faults), replays));
                    progress.accept((double) cutResults.size() / faults);
                }
            } catch (Interrupted e) {
                // The cuts that are complete still count.
            }
            return first.withCutResults(cutResults, lab.clockErrorNanos());
        } finally {
            lab.close();
        }
    }

    private RunResult run() {
        try {
            return result(play(), false);
        } catch (Interrupted e) {
            return result(controller.settle(LAST_WAIT_NANOS), true);
        }
    }

    private NetworkSnapshot play() {
        convergenceNanos = controller.settle().databasesChangedAtNanos();
        lab.beginMeasuring();
        controller.connectAll(
                scenario.initial(), scenario.eachFault().isEmpty() ? scenario.concurrency() : Scenario.ORDERED);
        scenario.initial().stream()
                .filter(order -> order.isPlanned()
                        && controller.tracker().connection(order.id()).status() != ConnectionStatus.UP)
                .forEach(order ->
                        failedChecks.add("the plan's connection " + Names.quote(order.id()) + " could not be set up"));
        for (Action step : scenario.steps()) {
            controller.settle();
            perform(step, 0);
        }
        controller.settle();
        if (!scenario.timeline().isEmpty()) {
            playTimeline();
        }
        if (scenario.randomFaults() > 0 && isFaultFree(lab.snapshot())) {
            violations.addAll(StuckConnections.find(controller, lab));
        }
        awaitReversions();
        return controller.settle();
    }

    private static boolean isFaultFree(NetworkSnapshot network) {
        return !network.impaired()
                && network.cutLinks().isEmpty()
                && network.darkFibersByArc().isEmpty();
    }

    private void playTimeline() {
        long startNanos = lab.nowNanos() + lab.leadNanos();
        for (TimedAction timed : scenario.timeline()) {
            long atNanos = startNanos + timed.atNanos();
            if (timed.action() instanceof Action.Expect || timed.action() instanceof Action.ExpectProtected) {
                controller.runUntil(atNanos);
                controller.catchUp();
                checksMade++;
            } else {
                controller.runUntil(atNanos - lab.leadNanos());
                lab.holdOrdersUntil(atNanos);
            }
            if (timed.action() instanceof Action.Heal || timed.action() instanceof Action.RepairFibers) {
                auditDuringFaults();
            }
            long beforeNanos = lab.nowNanos();
            perform(timed.action(), timed.atNanos());
            if (timed.action() instanceof Action.Heal heal && heal.fault() instanceof ControlFault.Crash) {
                // The scenario's clock stops while a new process starts.
                startNanos += lab.nowNanos() - beforeNanos;
            }
        }
    }

    /** Among random faults, the figures must be true while a fault lasts too. Only virtual time can stop for a look. */
    private void auditDuringFaults() {
        if (scenario.randomFaults() > 0 && scenario.lab().runtime() == RuntimeKind.VIRTUAL && violations.isEmpty()) {
            RunAudit.ofTraffic(controller.tracker(), lab.snapshot())
                    .forEach(finding -> violations.add(
                            "at " + BigDecimal.valueOf(lab.nowNanos(), 6).toPlainString() + " ms, " + finding));
        }
    }

    private RunResult result(NetworkSnapshot end, boolean interrupted) {
        return new RunResult(
                scenario,
                controller.tracker(),
                convergenceNanos,
                lab.hasFineTimers(),
                lab.timerLag(),
                lab.messageCounts(),
                checksMade,
                List.copyOf(failedChecks),
                end,
                Stream.concat(violations.stream(), controller.audit(end).stream())
                        .toList(),
                CapacityUse.of(beforeFirstCut == null ? end : beforeFirstCut),
                List.of(),
                lab.clockErrorNanos(),
                interrupted);
    }

    private void awaitReversions() {
        long waitNanos = scenario.lab().timers().waitToRestoreNanos();
        if (repaired
                && waitNanos <= LONGEST_AWAITED_REVERSION_NANOS
                && controller.tracker().connections().stream().anyMatch(ConnectionHistory::wantsBackup)) {
            controller.runUntil(controller.settle().atNanos() + waitNanos);
        }
    }

    private void cut(Fault fault) {
        if (beforeFirstCut == null) {
            beforeFirstCut = lab.snapshot();
        }
        lab.setFault(fault, true);
    }

    private void perform(Action action, long atNanos) {
        int linkCount = scenario.topology().links().size();
        if (action instanceof Action.Connect connect) {
            controller.connect(connect.order());
        } else if (action instanceof Action.Disconnect disconnect) {
            controller.disconnect(disconnect.id());
        } else if (action instanceof Action.CutFibers fail) {
            cut(fail.fault());
        } else if (action instanceof Action.CutBusiest && linkCount > 0) {
            cut(Fault.ofLink(scenario.topology(), controller.tracker().busiestLink(linkCount)));
        } else if (action instanceof Action.RepairFibers mend) {
            repaired = true;
            lab.setFault(mend.fault(), false);
        } else if (action instanceof Action.Impair impair) {
            lab.setFault(impair.fault(), true);
        } else if (action instanceof Action.Heal heal) {
            lab.setFault(heal.fault(), false);
        } else if (action instanceof Action.ExpectProtected expect) {
            if (!Audit.protectedConnections(lab.snapshot()).contains(expect.id())) {
                failedChecks.add("expected " + Names.quote(expect.id()) + " to be protected at "
                        + Durations.format(atNanos) + ", but it has no backup");
            }
        } else if (action instanceof Action.Expect expect) {
            check(expect, atNanos);
        }
    }

    private void check(Action.Expect expect, long atNanos) {
        String actual =
                controller.tracker().status(expect.id()).map(Choices::name).orElse("not requested yet");
        if (!actual.equals(Choices.name(expect.status()))) {
            failedChecks.add("expected " + Names.quote(expect.id()) + " to be " + Choices.name(expect.status()) + " at "
                    + Durations.format(atNanos) + ", but it is " + actual);
        }
    }
}
