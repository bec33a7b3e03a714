package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.management.AttemptTimes;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One period of time for which one connection had no light. Further cuts during it belong to it. */
public final class Outage {
    /** How it ended. */
    public enum Outcome {
        RESTORED,
        /** It could not be restored, and came back only after a repair. It counts as lost too. */
        RESTORED_AFTER_REPAIR,
        LOST,
        /** It was released while it was being restored. */
        DEPARTED;

        boolean isLost() {
            return this == LOST || this == RESTORED_AFTER_REPAIR;
        }
    }

    private static final Set<String> ENDED_ONLY_BY_REPAIR = Set.of("no_fiber_route", "no_control_route", "unprotected");

    private final ConnectionOrder order;
    private final @Nullable Cut cut;
    private final long startNanos;
    private final Route routeBefore;
    private final Map<Phase, Long> spent = new EnumMap<>(Phase.class);
    private Route routeAfter = Route.NONE;
    private Outcome outcome = Outcome.LOST;
    private @Nullable Refusal refusal;
    private boolean neededRepair;
    private boolean switched;
    private long givenUpAtNanos = Long.MAX_VALUE;
    private long notifiedAtNanos = Long.MAX_VALUE;
    private long endNanos;

    /** There is no cut when signaling state was lost, or the backup in use was given up. */
    Outage(ConnectionOrder order, @Nullable Cut cut, long startNanos, Route routeBefore) {
        this.order = order;
        this.cut = cut;
        this.startNanos = startNanos;
        this.routeBefore = routeBefore;
    }

    void notified(long atNanos) {
        notifiedAtNanos = Math.min(notifiedAtNanos, atNanos);
    }

    /** What the head end spent until then, if anything, counts as waiting. */
    void recovered(Switchover how) {
        notifiedAtNanos = Math.min(endNanos, Math.max(how.notifiedAtNanos(), localizedAtNanos()));
        spent.clear();
        // The hardware can start to turn just before the agent has the alarm.
        long switchingNanos = Math.min(how.times().switchingNanos(), endNanos - notifiedAtNanos);
        signaled(how.times().withSwitching(switchingNanos), how.byBackup());
    }

    /** Whether it ended by a switch to a backup. */
    public boolean switched() {
        return switched && outcome == Outcome.RESTORED;
    }

    private long localizedAtNanos() {
        return cut == null ? startNanos : Math.min(cut.localizedAtNanos, endNanos);
    }

    void signaled(AttemptTimes times, boolean byBackup) {
        switched = byBackup;
        spent.merge(Phase.COMPUTATION, times.computationNanos(), Long::sum);
        spent.merge(Phase.SIGNALING, times.signalingNanos(), Long::sum);
        spent.merge(Phase.SWITCHING, times.switchingNanos(), Long::sum);
    }

    void givenUp(long atNanos, Refusal reason) {
        givenUpAtNanos = Math.min(givenUpAtNanos, atNanos);
        refusal = reason;
        refused(reason);
    }

    /** A round of attempts has failed. */
    void refused(Refusal reason) {
        // Right after a repair the light is back and the control channel is not, which is not what kept it down.
        if (!wasGivenUp() && !(neededRepair && reason.cause().equals("no_control_route"))) {
            refusal = reason;
        }
        neededRepair |= ENDED_ONLY_BY_REPAIR.contains(reason.cause());
    }

    /** A repair can come before the head end gives up, and the connection has still only waited for it. */
    void restored(long atNanos, Route route, long lastRepairNanos, boolean overRepairedLink) {
        boolean waitedForRepair = lastRepairNanos >= givenUpAtNanos
                || (neededRepair && lastRepairNanos >= startNanos)
                || (refusal != null && overRepairedLink);
        outcome = waitedForRepair ? Outcome.RESTORED_AFTER_REPAIR : Outcome.RESTORED;
        endNanos = atNanos;
        routeAfter = route;
    }

    /** The head end's word that it was up turned out to be wrong. */
    void reopen() {
        outcome = Outcome.LOST;
        routeAfter = Route.NONE;
    }

    void released() {
        outcome = wasGivenUp() ? Outcome.LOST : Outcome.DEPARTED;
    }

    private boolean wasGivenUp() {
        return givenUpAtNanos != Long.MAX_VALUE;
    }

    long endNanos() {
        return endNanos;
    }

    public ConnectionOrder order() {
        return order;
    }

    public @Nullable Cut cut() {
        return cut;
    }

    public long startNanos() {
        return startNanos;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** The last reason for which it could not be restored. */
    public @Nullable Refusal refusal() {
        return wasGivenUp() || outcome.isLost() ? refusal : null;
    }

    public Route routeBefore() {
        return routeBefore;
    }

    public boolean cameBack() {
        return !routeAfter.isEmpty();
    }

    /** Empty unless it came back. */
    public Route routeAfter() {
        return routeAfter;
    }

    /** Only for one that came back. */
    public long durationNanos() {
        return endNanos - startNanos;
    }

    /** Only for one that came back. */
    public long nanos(Phase phase) {
        long detectedAtNanos = cut == null ? startNanos : Math.min(cut.detectedAtNanos, endNanos);
        long localizedAtNanos = localizedAtNanos();
        return switch (phase) {
            case DETECTION -> detectedAtNanos - startNanos;
            case LOCALIZATION -> localizedAtNanos - detectedAtNanos;
            case NOTIFICATION -> notifiedAtNanos - localizedAtNanos;
            case COMPUTATION, SIGNALING, SWITCHING -> spent.getOrDefault(phase, 0L);
            case WAITING ->
                endNanos
                        - notifiedAtNanos
                        - spent.values().stream().mapToLong(Long::longValue).sum();
        };
    }
}
