package dev.fiberlab.agent.internal.environment;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.proto.internal.Event;
import dev.fiberlab.proto.internal.Packet;
import dev.fiberlab.proto.internal.Signal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** One speaker's live metrics. Reports take their percentiles from events instead, which keep every sample. */
public final class Meters {
    public static final String MESSAGES = "fiberlab.messages";
    public static final String RETRANSMISSIONS = "fiberlab.retransmissions";

    private final MeterRegistry registry;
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

    public Meters(MeterRegistry registry) {
        this.registry = registry;
        computation = registry.timer("fiberlab.computation");
        setup = registry.timer("fiberlab.setup");
        reroute = registry.timer("fiberlab.reroute");
        teardown = registry.timer("fiberlab.teardown");
        crankbacks = registry.counter("fiberlab.crankbacks");
        blocked = registry.counter("fiberlab.blocked");
        retransmissions = registry.counter(RETRANSMISSIONS);
        hellos = messages("hello");
        descriptions = messages("database_description");
        requests = messages("ls_request");
        updates = messages("ls_update");
        acknowledgments = messages("ls_ack");
        for (Signal.KindCase kind : EnumSet.complementOf(EnumSet.of(Signal.KindCase.KIND_NOT_SET))) {
            signals.put(kind, messages(kind.name().toLowerCase(Locale.ROOT)));
        }
    }

    private Counter messages(String type) {
        return registry.counter(MESSAGES, "type", type);
    }

    public void watchDatabaseSize(Supplier<Number> size) {
        Gauge.builder("fiberlab.lsdb.size", size).register(registry);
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
