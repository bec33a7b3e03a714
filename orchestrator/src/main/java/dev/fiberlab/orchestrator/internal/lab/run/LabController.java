package dev.fiberlab.orchestrator.internal.lab.run;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.lab.replay.Recording;
import dev.fiberlab.orchestrator.internal.lab.replay.ReplayData;
import dev.fiberlab.orchestrator.internal.lab.runtime.Lab;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.machine.Interrupted;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives orders to a lab, waits on it, and keeps track of what its events say. */
public final class LabController {
    private static final long QUIET_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final long LEAST_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(30);

    /** Connections that bring their own routes need no order. */
    private static final int PLANNED_AT_A_TIME = 128;

    private static final Set<Event.Kind> OUTCOMES = EnumSet.of(Event.Kind.UP, Event.Kind.BLOCKED);
    private static final Set<Event.Kind> ANSWERS = EnumSet.of(Event.Kind.COMPUTED, Event.Kind.BLOCKED);

    private final Lab lab;
    private final Consumer<Event> log;
    private final Tracker tracker;
    /** The requests with no outcome yet, and those that the PCE has yet to answer. Previews count, unlike in the tracker. */
    private final Set<String> pending = new HashSet<>();

    private final Set<String> unanswered = new HashSet<>();
    private final Set<String> leaveOnceUp = new HashSet<>();
    /** With no event for this long, a network that is not quiet never will be. */
    private final long timeoutNanos;

    private @Nullable Recording recording;

    public LabController(Lab lab, Timers timers, Consumer<Event> log) {
        this.lab = lab;
        this.log = log;
        tracker = new Tracker(outage -> lab.recordRestoration(outage.order().source(), outage.durationNanos()));
        timeoutNanos = LEAST_TIMEOUT_NANOS
                + 2
                        * (timers.setupTimeoutNanos()
                                + timers.deadNanos()
                                + timers.pacingNanos()
                                + timers.retransmitNanos());
    }

    /** Begins to record. */
    public Recording record() {
        recording = new Recording(lab, tracker);
        return recording;
    }

    /** Does the work and, if anyone wants it, records that. */
    <T> T recorded(Supplier<T> work, int maxMessages, @Nullable Consumer<ReplayData> replays) {
        if (replays == null) {
            return work.get();
        }
        Recording begun = record();
        T result = work.get();
        replays.accept(begun.whole(maxMessages));
        return result;
    }

    public long timeoutNanos() {
        return timeoutNanos;
    }

    public Tracker tracker() {
        return tracker;
    }

    /** A group is set up whole or not at all. Once a leg is blocked, the others are released, and no more are requested. */
    public void connect(ConnectionOrder order) {
        if (order.isLeg() && tracker.status(order.group().id()).equals(Optional.of(ConnectionStatus.BLOCKED))) {
            return;
        }
        tracker.ordered(order);
        pending.add(order.id());
        unanswered.add(order.id());
        lab.connect(order);
    }

    /** Requests each in turn, and waits for all outcomes. See {@link Scenario#ORDERED} for that concurrency. */
    public void connectAll(List<ConnectionOrder> orders, int concurrency) {
        for (ConnectionOrder order : orders) {
            connect(order);
            if (order.isPlanned()) {
                awaitPendingBelow(concurrency == Scenario.ORDERED ? PLANNED_AT_A_TIME : concurrency);
            } else if (concurrency == Scenario.ORDERED) {
                awaitAnswer(order.id());
            } else {
                awaitPendingBelow(concurrency);
            }
        }
        awaitPendingBelow(1);
        catchUp();
    }

    private void awaitAnswer(String id) {
        while (unanswered.contains(id) && take(lab.nowNanos() + timeoutNanos, ANSWERS)) {
            // Each event may be the PCE's answer.
        }
    }

    private void awaitPendingBelow(int limit) {
        while (pending.size() >= limit && take(lab.nowNanos() + timeoutNanos, OUTCOMES)) {
            // Each event may be the outcome of a request.
        }
    }

    /** A request that is still being set up is left to finish first, so that every one is established or blocked. */
    public void disconnect(String id) {
        if (tracker.isGroup(id)) {
            tracker.group(id).legs().forEach(leg -> disconnect(leg.order().id()));
            return;
        }
        ConnectionHistory connection = tracker.connection(id);
        if (pending.contains(id)) {
            leaveOnceUp.add(id);
        } else if (!connection.hasEnded()) {
            lab.disconnect(connection.order());
        }
    }

    /** Takes in every event so far. */
    public void catchUp() {
        lab.catchUp();
        runUntil(0);
    }

    /** Takes in events until that time on the lab's clock. */
    public void runUntil(long atNanos) {
        while (take(atNanos)) {
            // Each is tracked as it comes.
        }
    }

    /** Waits until the network is quiet, and returns it. If it never is, the snapshot says so. */
    public NetworkSnapshot settle() {
        return settle(10 * timeoutNanos);
    }

    NetworkSnapshot settle(long atMostNanos) {
        long giveUpNanos = lab.nowNanos() + atMostNanos;
        long lastEventNanos = lab.nowNanos();
        while (lab.nowNanos() < Math.min(giveUpNanos, lastEventNanos + timeoutNanos)) {
            if (take(lab.nowNanos() + QUIET_CHECK_NANOS)) {
                lastEventNanos = lab.nowNanos();
                continue;
            }
            NetworkSnapshot quiet = lab.snapshotIfQuiet();
            if (quiet != null && !take(quiet.atNanos())) {
                return quiet;
            }
        }
        NetworkSnapshot busy = lab.snapshot();
        catchUp();
        return busy;
    }

    private boolean take(long deadlineNanos) {
        return take(deadlineNanos, leaveOnceUp.isEmpty() ? Set.of() : OUTCOMES);
    }

    private boolean take(long deadlineNanos, Set<Event.Kind> awaited) {
        Interrupted.check();
        Event event = lab.next(deadlineNanos, awaited);
        if (recording != null) {
            recording.accept(event);
        }
        if (event == null) {
            Interrupted.check();
            return false;
        }
        if (!event.preview()) {
            tracker.accept(event);
            log.accept(event);
        }
        String id = event.connection();
        if (ANSWERS.contains(event.kind()) || OUTCOMES.contains(event.kind())) {
            unanswered.remove(id);
        }
        if (OUTCOMES.contains(event.kind()) && pending.remove(id) && leaveOnceUp.remove(id)) {
            disconnect(id);
        }
        if (event.kind() == Event.Kind.BLOCKED && tracker.connection(id).order().isLeg()) {
            disconnect(tracker.connection(id).order().group().id());
        }
        return true;
    }

    /** What was unsafe at any moment so far, and what is wrong in the snapshot. */
    public List<String> audit(NetworkSnapshot snapshot) {
        return Stream.concat(lab.safetyFindings().stream(), RunAudit.of(tracker, snapshot).stream())
                .toList();
    }
}
