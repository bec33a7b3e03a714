package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures of a run, worked out from its raw samples. */
public record Figures(Tracker tracker) {
    public Samples setups() {
        return durations(ConnectionHistory::setupNanos);
    }

    public Samples teardowns() {
        return durations(ConnectionHistory::teardownNanos);
    }

    private Samples durations(Function<ConnectionHistory, @Nullable Long> duration) {
        var samples = new Samples();
        tracker.connections().stream().map(duration).filter(Objects::nonNull).forEach(samples::add);
        return samples;
    }

    public long count(ConnectionStatus status) {
        return tracker.connections().stream()
                .filter(connection -> connection.status() == status)
                .count();
    }

    public long crankbacks() {
        return tracker.connectionsAndLegs().stream()
                .mapToLong(ConnectionHistory::crankbacks)
                .sum();
    }

    /** Null if setups took no time, as they do in virtual time with no delays. */
    public @Nullable Double setupsPerSecond() {
        return tracker.setupBusyNanos() == 0 ? null : setups().count() * 1e9 / tracker.setupBusyNanos();
    }

    /** How many blocked requests each reason accounts for, the commonest first. */
    public Map<Refusal, Long> blockedByReason() {
        return byReason(tracker.connections().stream()
                .filter(connection -> connection.status() == ConnectionStatus.BLOCKED)
                .map(ConnectionHistory::refusal));
    }

    public static Map<Refusal, Long> byReason(Stream<@Nullable Refusal> refusals) {
        Map<Refusal, Long> counts = new LinkedHashMap<>();
        refusals.filter(Objects::nonNull).forEach(refusal -> counts.merge(refusal, 1L, Long::sum));
        Map<Refusal, Long> ranked = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<Refusal, Long>comparingByValue().reversed())
                .forEach(entry -> ranked.put(entry.getKey(), entry.getValue()));
        return ranked;
    }
}
