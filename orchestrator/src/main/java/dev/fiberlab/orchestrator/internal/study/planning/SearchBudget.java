package dev.fiberlab.orchestrator.internal.study.planning;

import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.planning.ilp.ExactPlanner;

/** What a search may spend. A limit of {@link Long#MAX_VALUE} is none. */
public record SearchBudget(long limitNanos, int threads, long seed) {
    static SearchBudget from(Settings settings, String algorithm) {
        if (algorithm.equals(PlanSettings.BEST) || algorithm.equals(ExactPlanner.NAME)) {
            settings.addDefault(PlanSettings.TIME_LIMIT, algorithm.equals(PlanSettings.BEST) ? "10s" : "60s");
        }
        return new SearchBudget(
                settings.find(PlanSettings.TIME_LIMIT).orElse(Long.MAX_VALUE),
                settings.find(PlanSettings.THREADS).orElse(Runtime.getRuntime().availableProcessors()),
                settings.get(EngineSettings.SEED));
    }
}
