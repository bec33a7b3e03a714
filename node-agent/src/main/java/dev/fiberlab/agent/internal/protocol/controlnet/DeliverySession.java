package dev.fiberlab.agent.internal.protocol.controlnet;

import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.Signal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Numbers, orders and acknowledges the messages between this speaker and one other. */
final class DeliverySession {
    private static final int MAX_MESSAGES_PER_DATAGRAM = 100;

    /** At most so many messages are under way, so the receiver need keep no more that come early. */
    static final int WINDOW = 4096;

    /** What a head end with all the setups that it takes could want to say to one peer, many times over. */
    static final int MAX_QUEUED = 1 << 16;

    private record Outgoing(Payload<Signal> message, boolean periodic, int preferredLink) {}

    /** Takes the contents of a datagram for the peer, and the link that it should use if that is up. */
    interface Sender {
        void send(Datagram.Contents contents, int preferredLink);
    }

    private final Deque<Outgoing> unsent = new ArrayDeque<>();
    private final Deque<Outgoing> unacknowledged = new ArrayDeque<>();
    private final Map<Long, Payload<Signal>> early = new HashMap<>();
    private long oldestUnacknowledged;
    private long progressAtNanos;
    private int peerEpoch;
    private long expected;
    private boolean acknowledgmentOwed;
    private boolean heldBack;

    /** Returns false if the queue is full. Timeouts and soft state then make up for the message. */
    boolean queue(Signal signal, int preferredLink) {
        return unsent.size() < MAX_QUEUED
                && unsent.add(new Outgoing(Payload.of(signal), signal.isPeriodic(), preferredLink));
    }

    void sendQueued(long nowNanos, Sender sender) {
        if (unacknowledged.isEmpty()) {
            progressAtNanos = nowNanos;
        }
        List<Outgoing> leaving = new ArrayList<>();
        while (!unsent.isEmpty() && unacknowledged.size() + leaving.size() < WINDOW) {
            leaving.add(unsent.remove());
        }
        transmit(leaving, oldestUnacknowledged + unacknowledged.size(), sender);
        unacknowledged.addAll(leaving);
        heldBack = !unsent.isEmpty();
    }

    /** Returns how many messages went out again. */
    int resend(long nowNanos, Sender sender) {
        progressAtNanos = nowNanos;
        transmit(unacknowledged, oldestUnacknowledged, sender);
        return unacknowledged.size();
    }

    void sendAcknowledgment(Sender sender) {
        if (acknowledgmentOwed) {
            sender.send(contents(0, List.of()), ControlRoutes.NO_ROUTE);
        }
    }

    private void transmit(Collection<Outgoing> messages, long firstSequence, Sender sender) {
        long sequence = firstSequence;
        List<Payload<Signal>> batch = new ArrayList<>();
        int link = ControlRoutes.NO_ROUTE;
        for (Outgoing next : messages) {
            if (!batch.isEmpty() && (next.preferredLink() != link || batch.size() == MAX_MESSAGES_PER_DATAGRAM)) {
                sender.send(contents(sequence, batch), link);
                sequence += batch.size();
                batch = new ArrayList<>();
            }
            link = next.preferredLink();
            batch.add(next.message());
        }
        if (!batch.isEmpty()) {
            sender.send(contents(sequence, batch), link);
        }
    }

    private Datagram.Contents contents(long sequence, List<Payload<Signal>> messages) {
        acknowledgmentOwed = false;
        return new Datagram.Contents(sequence, messages, oldestUnacknowledged, expected, peerEpoch);
    }

    void acknowledged(long below, long nowNanos) {
        while (oldestUnacknowledged < below && unacknowledged.poll() != null) {
            oldestUnacknowledged++;
            progressAtNanos = nowNanos;
        }
    }

    /** Hands over each message that is next in turn, once. */
    void receive(int epoch, Datagram.Contents contents, Consumer<Payload<Signal>> handler) {
        if (epoch < peerEpoch) {
            return;
        }
        heardOf(epoch);
        if (contents.oldestUnacknowledged() > expected) {
            expected = contents.oldestUnacknowledged();
            early.keySet().removeIf(sequence -> sequence < expected);
        }
        long sequence = contents.sequence();
        for (Payload<Signal> message : contents.messages()) {
            acknowledgmentOwed = true;
            if (sequence >= expected && sequence < expected + WINDOW) {
                early.put(sequence, message);
            }
            sequence++;
        }
        for (Payload<Signal> next = early.remove(expected); next != null; next = early.remove(expected)) {
            expected++;
            handler.accept(next);
        }
    }

    void heardOf(int epoch) {
        if (epoch > peerEpoch) {
            peerEpoch = epoch;
            expected = 0;
            early.clear();
        }
    }

    long lastQueuedSequence() {
        return oldestUnacknowledged + unacknowledged.size() + unsent.size() - 1;
    }

    long lastReceivedSequence() {
        return expected - 1;
    }

    /** Whether messages wait for room in the window. */
    boolean isHoldingBack() {
        return heldBack;
    }

    int peerEpoch() {
        return peerEpoch;
    }

    boolean awaitsAcknowledgment() {
        return !unacknowledged.isEmpty();
    }

    /** Refreshes never stop, and change nothing. */
    boolean hasNewsUnderWay() {
        return heldBack || unacknowledged.stream().anyMatch(message -> !message.periodic());
    }

    /** When the peer last acknowledged something, or the wait for that began. */
    long progressAtNanos() {
        return progressAtNanos;
    }
}
