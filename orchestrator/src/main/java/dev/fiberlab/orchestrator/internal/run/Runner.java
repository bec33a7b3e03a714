package dev.fiberlab.orchestrator.internal.run;

import dev.fiberlab.orchestrator.internal.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.input.Choices;
import dev.fiberlab.orchestrator.internal.input.Durations;
import dev.fiberlab.orchestrator.internal.input.Names;
import dev.fiberlab.orchestrator.internal.lab.Lab;
import dev.fiberlab.orchestrator.internal.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.scenario.Action;
import dev.fiberlab.orchestrator.internal.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.scenario.TimedAction;
import dev.fiberlab.proto.internal.Event;
import dev.fiberlab.proto.internal.SpeakerSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Plays a scenario on a new lab. It asks for connections and moves light, and leaves all the rest to the agents. */
public final class Runner {
    private final Scenario scenario;
    private final Lab lab;
    private final Driver driver;
    private final List<String> failedChecks = new ArrayList<>();

    private Runner(Scenario scenario, Lab lab, Consumer<Event> log) {
        this.scenario = scenario;
        this.lab = lab;
        driver = new Driver(lab, scenario.lab().timers(), log);
    }

    public static RunResult run(Scenario scenario, Consumer<Event> log) {
        try (Lab lab = Lab.start(scenario.topology(), scenario.lab())) {
            return new Runner(scenario, lab, log).run();
        }
    }

    private RunResult run() {
        long convergenceNanos = driver.settle().speakers().stream()
                .mapToLong(SpeakerSnapshot::getDatabaseChangedAtNanos)
                .max()
                .orElse(0);
        lab.beginMeasuring();
        driver.connectAll(scenario.initial(), scenario.concurrency());
        for (Action step : scenario.steps()) {
            driver.settle();
            perform(step, 0);
        }
        driver.settle();
        long startNanos = lab.nowNanos();
        for (TimedAction timed : scenario.timeline()) {
            driver.runUntil(startNanos + timed.atNanos());
            perform(timed.action(), timed.atNanos());
        }
        NetworkSnapshot end = driver.settle();
        return new RunResult(
                scenario,
                driver.tracker(),
                convergenceNanos,
                lab.hasFineTimers(),
                lab.timerLag(),
                lab.messageCounts(),
                List.copyOf(failedChecks),
                end,
                driver.audit(end));
    }

    private void perform(Action action, long atNanos) {
        int linkCount = scenario.topology().links().size();
        if (action instanceof Action.Connect connect) {
            driver.connect(connect.order());
        } else if (action instanceof Action.Disconnect disconnect) {
            driver.disconnect(disconnect.id());
        } else if (action instanceof Action.Cut cut) {
            lab.setLight(cut.link(), false);
        } else if (action instanceof Action.CutBusiest && linkCount > 0) {
            lab.setLight(driver.tracker().busiestLink(linkCount), false);
        } else if (action instanceof Action.Repair repair) {
            lab.setLight(repair.link(), true);
        } else if (action instanceof Action.Expect expect) {
            check(expect, atNanos);
        }
    }

    private void check(Action.Expect expect, long atNanos) {
        Tracker tracker = driver.tracker();
        String actual = tracker.knows(expect.id())
                ? Choices.name(tracker.connection(expect.id()).status())
                : "not requested yet";
        if (!actual.equals(Choices.name(expect.status()))) {
            failedChecks.add("expected " + Names.quote(expect.id()) + " to be " + Choices.name(expect.status()) + " at "
                    + Durations.format(atNanos) + ", but it is " + actual);
        }
    }
}
