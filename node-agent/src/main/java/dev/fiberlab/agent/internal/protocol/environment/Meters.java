package dev.fiberlab.agent.internal.protocol.environment;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.proto.internal.ChannelProto.Packet;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** One speaker's live metrics. Reports take their percentiles from events instead, which keep every sample. */
public final class Meters {
    /** Why something was not handled or sent. */
    public enum Drop {
        STRANGER,
        MALFORMED,
        OVERSIZED,
        /** A queue was at its limit. */
        QUEUE_FULL
    }

    private final MeterRegistry registry;
    private final Map<String, Counter> messages = new TreeMap<>();
    private final Map<Drop, Counter> drops = new EnumMap<>(Drop.class);
    private final Timer flooding;
    private final Timer restoration;
    private final Timer computation;
    private final Timer setup;
    private final Timer reroute;
    private final Timer teardown;
    private final Counter crankbacks;
    private final Counter blocked;
    private final Counter retransmissions;
    private final Counter hellos;
    private final Counter descriptions;
    private final Counter requests;
    private final Counter updates;
    private final Counter acknowledgments;
    private final Map<Signal.KindCase, Counter> signals = new EnumMap<>(Signal.KindCase.class);

    private volatile int databaseSize;

    public Meters(MeterRegistry registry) {
        this.registry = registry;
        computation = timer("computation", "The PCE's own time for a request");
        setup = timer("setup", "From a request until the connection is up");
        reroute = timer("reroute", "From the news of a failure until the head end has the path up again");
        restoration = timer("restoration", "From the cut until the connection has light again");
        teardown = timer("teardown", "From a release until it is confirmed");
        flooding = timer("flooding", "From the origin of an advertisement until it is installed here");
        crankbacks = counter("crankbacks", "Setups that failed and were tried on another route");
        blocked = counter("blocked", "Requests that were refused");
        retransmissions = counter("retransmissions", "Messages and advertisements that were sent again");
        for (Drop reason : Drop.values()) {
            drops.put(
                    reason,
                    counter(
                            "dropped",
                            "Calls, packets and messages that were dropped",
                            "reason",
                            reason.name().toLowerCase(Locale.ROOT)));
        }
        Gauge.builder("fiberlab.lsdb.size", () -> databaseSize)
                .description("Advertisements in the database")
                .register(registry);
        hellos = messages("hello");
        descriptions = messages("database_description");
        requests = messages("ls_request");
        updates = messages("ls_update");
        acknowledgments = messages("ls_ack");
        for (Signal.KindCase kind : EnumSet.complementOf(EnumSet.of(Signal.KindCase.KIND_NOT_SET))) {
            signals.put(kind, messages(kind.name().toLowerCase(Locale.ROOT)));
        }
    }

    private Timer timer(String name, String description) {
        return Timer.builder("fiberlab." + name).description(description).register(registry);
    }

    private Counter counter(String name, String description, String... tags) {
        return Counter.builder("fiberlab." + name)
                .description(description)
                .tags(tags)
                .register(registry);
    }

    private Counter messages(String type) {
        return messages.computeIfAbsent(type, unused -> counter("messages", "Control messages sent", "type", type));
    }

    /** How many control messages of each type have been sent. */
    public Map<String, Long> messageCounts() {
        return messages.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, entry ->
                (long) entry.getValue().count()));
    }

    public void setDatabaseSize(int size) {
        databaseSize = size;
    }

    /** The origin may be on another machine, whose clock runs ahead. */
    public void flooded(long nanos) {
        flooding.record(Math.max(0, nanos), TimeUnit.NANOSECONDS);
    }

    public void restored(long nanos) {
        restoration.record(nanos, TimeUnit.NANOSECONDS);
    }

    public void dropped(Drop reason) {
        requireNonNull(drops.get(reason)).increment();
    }

    /** Takes the verdict on something that has arrived, and counts it if it is malformed. */
    public boolean admits(boolean wellFormed) {
        if (!wellFormed) {
            dropped(Drop.MALFORMED);
        }
        return wellFormed;
    }

    public long drops(Drop reason) {
        return (long) requireNonNull(drops.get(reason)).count();
    }

    /** Counts the link-local parts of a packet, each advertisement or header as one message. */
    public void sent(Packet packet) {
        add(hellos, packet.hasHello() ? 1 : 0);
        add(descriptions, packet.getDescriptionsCount());
        add(requests, packet.getRequestsCount());
        add(updates, packet.getUpdatesCount());
        add(acknowledgments, packet.getAcknowledgmentsCount());
    }

    /** Counts a message once, where it starts, however many control channels it crosses. */
    public void sent(Signal signal) {
        requireNonNull(signals.get(signal.getKindCase())).increment();
    }

    public void retransmitted(int messages) {
        add(retransmissions, messages);
    }

    private static void add(Counter counter, int amount) {
        if (amount > 0) {
            counter.increment(amount);
        }
    }

    void record(Event event) {
        switch (event.getKind()) {
            case COMPUTED -> time(computation, event);
            case UP -> {
                if (event.getRerouted() || !event.getConnection().isEmpty()) {
                    time(event.getRerouted() ? reroute : setup, event);
                }
            }
            case RELEASED -> time(teardown, event);
            case CRANKBACK -> crankbacks.increment();
            case BLOCKED -> blocked.increment();
            default -> {}
        }
    }

    private static void time(Timer timer, Event event) {
        if (event.hasDurationNanos()) {
            timer.record(event.getDurationNanos(), TimeUnit.NANOSECONDS);
        }
    }
}
