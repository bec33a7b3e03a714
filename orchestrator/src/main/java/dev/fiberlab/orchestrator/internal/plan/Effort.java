package dev.fiberlab.orchestrator.internal.plan;

import dev.fiberlab.orchestrator.internal.exact.ExactPlanner;
import dev.fiberlab.orchestrator.internal.input.Settings;
import dev.fiberlab.orchestrator.internal.scenario.EngineSettings;

/** What a search may spend. A limit of {@link Long#MAX_VALUE} is none. */
public record Effort(long limitNanos, int threads, long seed) {
    static Effort from(Settings settings, String algorithm) {
        if (algorithm.equals(PlanSettings.BEST) || algorithm.equals(ExactPlanner.NAME)) {
            settings.addDefault(PlanSettings.TIME_LIMIT, algorithm.equals(PlanSettings.BEST) ? "10s" : "60s");
        }
        return new Effort(
                settings.find(PlanSettings.TIME_LIMIT).orElse(Long.MAX_VALUE),
                settings.find(PlanSettings.THREADS).orElse(Runtime.getRuntime().availableProcessors()),
                settings.get(EngineSettings.SEED));
    }
}
