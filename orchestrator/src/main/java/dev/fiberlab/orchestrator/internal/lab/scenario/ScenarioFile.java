package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.orchestrator.internal.formats.plan.StoredPlan;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The top of a scenario, which has its own file or is part of a run's report. It is empty if no file was named.
 *
 * @param inReport a report spells out defaults, which nobody asked for
 */
record ScenarioFile(YamlMap top, boolean inReport) {
    static final int VERSION = 1;
    private static final List<String> KEYS = List.of(
            "topology",
            "seed",
            "settings",
            "connections",
            "demands",
            "scale",
            "groups",
            "plan",
            "cuts",
            "cut_each",
            "faults",
            "traffic",
            "events",
            "expect");
    private static final List<String> PLAYED_BY_RUN =
            List.of("cuts", "cut_each", "faults", "traffic", "events", "expect");

    /** Unless it is to be {@code played}, it loses its faults, traffic, events and expectations. */
    static ScenarioFile read(@Nullable Path file, boolean played, Consumer<String> warnings) {
        if (file == null) {
            return new ScenarioFile(YamlMap.EMPTY, false);
        }
        YamlValue root = YamlValue.parse(TextFile.read(file, warnings));
        return new ScenarioFile(played ? open(root) : unplayed(open(root), warnings), isReport(root));
    }

    /** The {@code state.json} of the plan that an option or else the file names, or that the file holds. */
    Optional<YamlMap> planState(ScenarioArguments arguments, Consumer<String> warnings) {
        return Optional.ofNullable(arguments.plan())
                .map(path -> StoredPlan.open(path, warnings))
                .or(() -> top.find("plan")
                        .map(value -> value.isMap()
                                ? StoredPlan.open(value)
                                : StoredPlan.open(
                                        value.<Path>as(name -> TextFile.resolve(arguments.folder(), name)), warnings)));
    }

    private static YamlMap unplayed(YamlMap top, Consumer<String> warnings) {
        List<String> stated = PLAYED_BY_RUN.stream()
                .filter(key -> top.find(key)
                        .filter(value -> !(value.isMap() ? value.openMap().keys() : value.list()).isEmpty())
                        .isPresent())
                .toList();
        if (!stated.isEmpty()) {
            warnings.accept(top.location()
                    .describe(
                            "'up' leaves out the scenario's " + String.join(", ", stated) + "; only 'run' plays them"));
        }
        return top.without(PLAYED_BY_RUN);
    }

    /** The scenario in a scenario file, or in a report. */
    private static YamlMap open(YamlValue root) {
        YamlMap top = root.openMap();
        if (isReport(root)) {
            return root.upTo(VERSION).get("scenario").document(VERSION, KEYS);
        }
        if (top.keys().contains("nodes") && Collections.disjoint(top.keys(), KEYS)) {
            throw root.error("this is a network, not a scenario; pass it with --topology");
        }
        return root.document(VERSION, KEYS);
    }

    private static boolean isReport(YamlValue root) {
        return root.openMap().keys().containsAll(List.of("version", "scenario"));
    }
}
