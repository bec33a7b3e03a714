package dev.fiberlab.orchestrator.internal.lab.replay;

import dev.fiberlab.agent.internal.model.management.SignalingStep;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The latest steps of a lab's signaling, by what they are about. Only {@link #offer} may be called from any thread. */
final class SignalingLog {
    /** Keeps a lab that stays up from filling its heap with them. */
    private static final int MAX_ENTRIES = 400_000;

    sealed interface Entry {
        long atNanos();

        List<MessageSubject> subjects();
    }

    /** One signal from one speaker to another, from when it was queued until it was handled. */
    static final class Message implements Entry {
        /** Orders the messages of one instant. */
        final long serial;

        final SignalSummary summary;
        final int sender;
        final int receiver;
        private final long sentAtNanos;

        @Nullable
        Long receivedAtNanos;

        private Message(long serial, SignalingStep.Sent sent, long atNanos) {
            this.serial = serial;
            summary = SignalSummary.of(sent.signal());
            sender = sent.envelope().sender();
            receiver = sent.envelope().receiver();
            sentAtNanos = atNanos;
        }

        @Override
        public long atNanos() {
            return sentAtNanos;
        }

        long lastNanos() {
            return receivedAtNanos == null ? sentAtNanos : receivedAtNanos;
        }

        @Override
        public List<MessageSubject> subjects() {
            return summary.subjects();
        }
    }

    record Hold(List<MessageSubject> subjects, int node, long atNanos, long untilNanos) implements Entry {}

    record Stage(List<MessageSubject> subjects, long atNanos, SignalingStep.Work work) implements Entry {}

    private final Queue<SignalingStep> unread = new ConcurrentLinkedQueue<>();
    private final Deque<Entry> entries = new ArrayDeque<>();
    private final Map<MessageSubject, Deque<Entry>> bySubject = new HashMap<>();

    /** Either end of a message may tell of it first, and after a crash the other never does. */
    private final Map<SignalingStep.Envelope, Message> onlySent = new LinkedHashMap<>();

    private final Map<SignalingStep.Envelope, Long> onlyReceived = new LinkedHashMap<>();
    private long messages;

    void offer(SignalingStep step) {
        unread.add(step);
    }

    /** Files what has been heard. */
    void read() {
        for (SignalingStep step = unread.poll(); step != null; step = unread.poll()) {
            long atNanos = step.atNanos();
            if (step.kind() instanceof SignalingStep.Sent sent) {
                sent(sent, atNanos);
            } else if (step.kind() instanceof SignalingStep.Received received) {
                received(received.envelope(), atNanos);
            } else if (step.kind() instanceof SignalingStep.Held held) {
                add(new Hold(List.of(MessageSubject.of(held.lsp())), step.node(), atNanos - held.nanos(), atNanos));
            } else if (step.kind() instanceof SignalingStep.Stage stage) {
                add(new Stage(List.of(MessageSubject.of(stage.layer(), stage.id())), atNanos, stage.work()));
            }
        }
    }

    private void sent(SignalingStep.Sent sent, long atNanos) {
        var message = new Message(messages++, sent, atNanos);
        message.receivedAtNanos = onlyReceived.remove(sent.envelope());
        if (message.receivedAtNanos == null) {
            await(onlySent, sent.envelope(), message);
        }
        add(message);
    }

    private void received(SignalingStep.Envelope envelope, long atNanos) {
        Message message = onlySent.remove(envelope);
        if (message == null) {
            await(onlyReceived, envelope, atNanos);
        } else {
            message.receivedAtNanos = atNanos;
        }
    }

    private static <T> void await(Map<SignalingStep.Envelope, T> halves, SignalingStep.Envelope envelope, T half) {
        halves.put(envelope, half);
        if (halves.size() > MAX_ENTRIES) {
            halves.remove(halves.keySet().iterator().next());
        }
    }

    private void add(Entry entry) {
        entries.add(entry);
        entry.subjects()
                .forEach(subject -> bySubject
                        .computeIfAbsent(subject, unused -> new ArrayDeque<>())
                        .add(entry));
        if (entries.size() > MAX_ENTRIES) {
            entries.remove()
                    .subjects()
                    .forEach(subject -> bySubject.computeIfPresent(subject, (unused, kept) -> {
                        kept.remove();
                        return kept.isEmpty() ? null : kept;
                    }));
        }
    }

    /** In the order in which they were heard. */
    <T extends Entry> Stream<T> about(MessageSubject subject, Class<T> kind) {
        Deque<Entry> kept = bySubject.get(subject);
        return kept == null
                ? Stream.empty()
                : kept.stream().filter(kind::isInstance).map(kind::cast);
    }
}
