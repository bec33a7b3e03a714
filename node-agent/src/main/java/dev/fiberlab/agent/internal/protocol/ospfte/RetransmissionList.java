package dev.fiberlab.agent.internal.protocol.ospfte;

import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.environment.Outbox;
import java.util.BitSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What one neighbor has yet to acknowledge (RFC 2328 s13.6), by slot of the database. It is always the database's
 * instance that is due.
 */
final class RetransmissionList {
    /** Few enough that a signaling message does not wait long behind one batch. */
    private static final int UNHURRIED_BATCH = 32;

    /** After unhurried updates have left, the next ones gather for this long. So a busy network sends fewer packets, and a calm one loses no time. */
    private static final long GATHERING_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private final int link;
    private final Environment environment;
    private final Outbox<OspfMessage> outbox;
    private final LinkStateDatabase database;
    private final BitSet unacknowledged = new BitSet();

    /** Those of the unacknowledged that have yet to be sent for the first time. */
    private final BitSet unsent = new BitSet();

    /** Those of the unacknowledged that only renew what the neighbor is known to have. */
    private final BitSet renewals = new BitSet();

    /** Those of the unacknowledged that were sent by the time the retransmission timer was started. */
    private final BitSet overdue = new BitSet();

    private final HoldOffTimer retransmit;
    private final Runnable sendUnhurried = this::sendUnhurried;
    private long timerStartedAtNanos;
    private long gatheringUntilNanos = Long.MIN_VALUE;
    private boolean sendingUnhurried;

    RetransmissionList(int link, Environment environment, Outbox<OspfMessage> outbox, LinkStateDatabase database) {
        this.link = link;
        this.environment = environment;
        this.outbox = outbox;
        this.database = database;
        retransmit =
                new HoldOffTimer(environment.scheduler(), environment.timers().retransmitNanos(), this::retransmit);
    }

    /** RFC 2328 s13.3 step 1d. */
    void flood(int slot, boolean sameContent, boolean urgent) {
        boolean isRenewal = sameContent && (!unacknowledged.get(slot) || renewals.get(slot));
        confirm(slot);
        unacknowledged.set(slot);
        if (isRenewal) {
            renewals.set(slot);
        }
        if (urgent) {
            sendFirstTime(slot);
            return;
        }
        unsent.set(slot);
        if (!sendingUnhurried) {
            sendingUnhurried = true;
            long nowNanos = environment.nowNanos();
            if (nowNanos < gatheringUntilNanos) {
                environment.scheduler().after(gatheringUntilNanos - nowNanos, this::sendInBackground);
            } else {
                sendInBackground();
            }
        }
    }

    private void sendInBackground() {
        environment.scheduler().inBackground(sendUnhurried);
    }

    private void sendUnhurried() {
        int slot = unsent.nextSetBit(0);
        for (int sent = 0; sent < UNHURRIED_BATCH && slot >= 0; sent++) {
            unsent.clear(slot);
            sendFirstTime(slot);
            slot = unsent.nextSetBit(slot);
        }
        gatheringUntilNanos = environment.nowNanos() + GATHERING_NANOS;
        sendingUnhurried = slot >= 0;
        if (sendingUnhurried) {
            sendInBackground();
        }
    }

    private void sendFirstTime(int slot) {
        send(slot);
        long nowNanos = environment.nowNanos();
        if (!retransmit.pending()) {
            timerStartedAtNanos = nowNanos;
            retransmit.request();
        }
        if (nowNanos == timerStartedAtNanos) {
            overdue.set(slot);
        }
    }

    /** Sends the database's instance once, as in answer to a request or to an older instance. */
    void send(int slot) {
        if (slot != LsaSlots.NONE) {
            outbox.send(link, database.current(slot));
        }
    }

    /** The neighbor has the database's instance. Returns whether a copy is on its way there, to serve as an acknowledgment. */
    boolean confirm(int slot) {
        if (!unacknowledged.get(slot)) {
            return false;
        }
        boolean wasSent = !unsent.get(slot);
        unacknowledged.clear(slot);
        unsent.clear(slot);
        renewals.clear(slot);
        overdue.clear(slot);
        return wasSent;
    }

    boolean awaits(int slot) {
        return unacknowledged.get(slot);
    }

    private void retransmit() {
        overdue.stream().forEach(this::send);
        environment.meters().retransmitted(overdue.cardinality());
        overdue.or(unacknowledged);
        overdue.andNot(unsent);
        if (!overdue.isEmpty()) {
            timerStartedAtNanos = environment.nowNanos();
            retransmit.request();
        }
    }

    void clear() {
        Stream.of(unacknowledged, unsent, renewals, overdue).forEach(BitSet::clear);
    }

    /** Renewals never stop, and change nothing. */
    boolean hasNewsUnderWay() {
        return !unacknowledged.equals(renewals);
    }
}
