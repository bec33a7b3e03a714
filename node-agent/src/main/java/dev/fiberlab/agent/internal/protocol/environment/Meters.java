package dev.fiberlab.agent.internal.protocol.environment;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.management.Event;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
    private final Map<String, Counter> messages = new HashMap<>();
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

    /** Makes these types of message show in the metrics before the first is sent. */
    public void declareMessages(List<String> types) {
        types.forEach(this::messages);
    }

    private Counter messages(String type) {
        Counter counter = messages.get(type);
        if (counter == null) {
            counter = counter("messages", "Control messages sent", "type", type);
            messages.put(type, counter);
        }
        return counter;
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

    /** Opens something that has arrived. If it is malformed, counts it and returns null. */
    public <T> @Nullable T admit(Payload<T> payload) {
        T value = payload.open();
        if (value == null) {
            dropped(Drop.MALFORMED);
        }
        return value;
    }

    public long drops(Drop reason) {
        return (long) requireNonNull(drops.get(reason)).count();
    }

    /** Counts a message once, where it starts, however many control channels it crosses. */
    public void sent(String type) {
        messages(type).increment();
    }

    public void retransmitted(int messages) {
        retransmissions.increment(messages);
    }

    void record(Event event) {
        switch (event.kind()) {
            case COMPUTED -> time(computation, event);
            case UP -> {
                if (event.rerouted() || !event.connection().isEmpty()) {
                    time(event.rerouted() ? reroute : setup, event);
                }
            }
            case RELEASED -> time(teardown, event);
            case CRANKBACK -> crankbacks.increment();
            case BLOCKED -> blocked.increment();
            default -> {}
        }
    }

    private static void time(Timer timer, Event event) {
        event.duration().ifPresent(nanos -> timer.record(nanos, TimeUnit.NANOSECONDS));
    }
}
