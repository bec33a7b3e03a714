package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.lab.replay.Recording;
import dev.fiberlab.orchestrator.internal.lab.run.LabController;
import dev.fiberlab.orchestrator.internal.lab.runtime.Lab;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LiveOrders;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A lab that has converged, and all that has happened in it. Confined to the lab's thread. */
public final class LabSession {
    /** Asking the speakers anything so soon after a fault would slow the recovery that is being timed. */
    private static final long UNDISTURBED_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

    private static final long QUIET_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    /** Over impaired channels some message may always be under way. */
    private static final long IMPAIRED_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(5);

    public final String name;
    public final Scenario scenario;
    final AlgorithmCatalog catalog;
    public final Lab lab;
    final LabController controller;
    public final Recording recording;
    public final LiveOrders orders;
    public final ApiMessages messages;
    public final List<Event> events = new EventArchive();
    final long convergenceNanos;

    @Nullable
    NetworkSnapshot beforeFirstCut;

    /** When the lab began to take orders. Until then it lies ahead of every event. */
    private long startNanos = Long.MAX_VALUE;

    private long undisturbedUntilNanos;
    private TimerLag timerLag = TimerLag.NONE;
    private @Nullable RuntimeException trouble;

    /** Waits until the network has converged, and sets up the scenario's connections. */
    public LabSession(String name, Scenario scenario, ScenarioArguments arguments, Lab lab, Consumer<String> progress) {
        catalog = arguments.catalog();
        this.name = name;
        this.scenario = scenario;
        this.lab = lab;
        orders = new LiveOrders(scenario, arguments.settings(), () -> lab.nowNanos() - startNanos);
        controller = new LabController(lab, scenario.lab().timers(), event -> {
            events.add(event);
            orders.faults().observe(event, event.atNanos() - startNanos);
        });
        recording = controller.record();
        messages = new ApiMessages(scenario.topology(), controller.tracker().control());
        NetworkSnapshot converged = controller.settle();
        if (!converged.quiet()) {
            throw new MachineException("the network did not converge; the machine may be too busy for these timers");
        }
        convergenceNanos = converged.databasesChangedAtNanos();
        lab.beginMeasuring();
        if (!scenario.initial().isEmpty()) {
            progress.accept("setting up connections");
            controller.connectAll(scenario.initial(), scenario.concurrency());
            controller.settle();
        }
        startNanos = lab.nowNanos();
    }

    public Tracker tracker() {
        return controller.tracker();
    }

    /** Takes in the events that have come. What goes wrong is kept as the lab's trouble, so that the daemon stays up. */
    public void listen() {
        watch(() -> controller.runUntil(lab.nowNanos()));
    }

    private void watch(Runnable step) {
        if (trouble == null) {
            try {
                step.run();
            } catch (RuntimeException e) {
                trouble = e;
                e.printStackTrace();
            }
        }
    }

    public @Nullable RuntimeException trouble() {
        return trouble;
    }

    public void requireSound() {
        if (trouble != null) {
            throw trouble;
        }
    }

    /** Begins nothing in a lab that is in trouble, and stops waiting if it gets into some. */
    public <T> PendingAnswer<T> whileSound(Supplier<PendingAnswer<T>> begin) {
        requireSound();
        PendingAnswer<T> awaited = begin.get();
        return () -> {
            requireSound();
            return awaited.poll();
        };
    }

    void setFault(Fault fault, boolean active) {
        if (beforeFirstCut == null) {
            beforeFirstCut = lab.snapshot();
        }
        lab.setFault(fault, active);
        undisturbedUntilNanos = lab.nowNanos() + lab.leadNanos() + UNDISTURBED_NANOS;
    }

    /** Over the lab's life, since the lab forgets what it has told. */
    public TimerLag timerLag() {
        timerLag = timerLag.plus(lab.timerLag());
        return timerLag;
    }

    public boolean isTimingRecovery() {
        return lab.nowNanos() < undisturbedUntilNanos;
    }

    /** Answers once the speakers may be asked, from every event so far. */
    public <T> PendingAnswer<T> query(Supplier<T> answer) {
        return () -> {
            if (isTimingRecovery()) {
                return null;
            }
            controller.catchUp();
            return answer.get();
        };
    }

    /** A lab in trouble has no more to tell. */
    public void catchUpIfSound() {
        watch(controller::catchUp);
    }

    /** The network once it is quiet, with its events taken in. If it is not quiet in good time, the snapshot says so. */
    PendingAnswer<NetworkSnapshot> quietUnlessImpaired() {
        return quiet(() ->
                orders.faults().control().impairments().isEmpty() ? controller.timeoutNanos() : IMPAIRED_TIMEOUT_NANOS);
    }

    private PendingAnswer<NetworkSnapshot> quiet(LongSupplier timeoutNanos) {
        long sinceNanos = lab.nowNanos();
        return new PendingAnswer<>() {
            private long nextCheckNanos;

            @Override
            public @Nullable NetworkSnapshot poll() {
                if (isTimingRecovery() || lab.nowNanos() < nextCheckNanos) {
                    return null;
                }
                nextCheckNanos = lab.nowNanos() + QUIET_CHECK_NANOS;
                long giveUpNanos = sinceNanos + timeoutNanos.getAsLong();
                int known = events.size();
                NetworkSnapshot snapshot = lab.nowNanos() < giveUpNanos ? lab.snapshotIfQuiet() : lab.snapshot();
                if (snapshot == null) {
                    return null;
                }
                controller.runUntil(snapshot.atNanos());
                // An event that came meanwhile may be from after the snapshot.
                return events.size() == known || lab.nowNanos() >= giveUpNanos ? snapshot : null;
            }
        };
    }

    /** The first such event from now on. */
    PendingAnswer<Event> next(Predicate<Event> wanted) {
        return new PendingAnswer<>() {
            private int index = events.size();

            @Override
            public @Nullable Event poll() {
                while (index < events.size() && !wanted.test(events.get(index))) {
                    index++;
                }
                return index < events.size() ? events.get(index) : null;
            }
        };
    }

    /** Waits for a condition on the events. A network that is quiet without it will never meet it. */
    <T> PendingAnswer<T> until(BooleanSupplier done, long firstQuietCheckAfterNanos, Supplier<T> answer) {
        long checkFromNanos = lab.nowNanos() + firstQuietCheckAfterNanos;
        PendingAnswer<NetworkSnapshot> quiet = quiet(controller::timeoutNanos);
        return () ->
                done.getAsBoolean() || (lab.nowNanos() >= checkFromNanos && quiet.poll() != null) ? answer.get() : null;
    }
}
