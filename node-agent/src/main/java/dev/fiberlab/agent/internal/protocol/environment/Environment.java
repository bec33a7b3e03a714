package dev.fiberlab.agent.internal.protocol.environment;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.path.internal.core.pce.TunnelId;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Everything that a protocol core is handed, besides its switch and its transport. It has no other way to reach the world, so that every runtime drives the
 * same code.
 *
 * @param node the speaker's own number
 * @param epoch 1 at the speaker's first start, and higher at each later one
 */
public record Environment(
        int node,
        int epoch,
        Timers timers,
        Scheduler scheduler,

        RandomGenerator random,
        Consumer<Event> observer,
        Meters meters,
        Tracer tracer) {

    public Environment inLife(int newEpoch, Lifetime life) {
        return new Environment(node, newEpoch, timers, life, random, observer, meters, tracer);
    }

    public long nowNanos() {
        return scheduler.nowNanos();
    }

    /** Starts an event that happens here and now. */
    public Event.Builder event(Event.Kind kind) {
        return Event.builder(nowNanos(), node, kind);
    }

    /** The same, about a connection or a lightpath. */
    public Event.Builder event(Event.Kind kind, TunnelId subject) {
        return subject.isLightpath()
                ? event(kind).lightpath(subject.id())
                : event(kind).connection(subject.id());
    }

    public void emit(Event.Builder builder) {
        Event event = builder.build();
        meters.record(event);
        observer.accept(event);
    }

    /** Repeats a task, up to a quarter early each time, so that speakers do not fall into step. */
    public void every(long intervalNanos, Runnable task) {
        scheduler.after(intervalNanos - random.nextLong(intervalNanos / 4 + 1), () -> {
            task.run();
            every(intervalNanos, task);
        });
    }
}
