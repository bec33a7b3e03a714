package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The {@code problem} of a plan's report: all that it takes to plan again. */
final class ProblemSection {
    private static final int VERSION = 1;
    private static final List<Setting<?>> AT_TOP = List.of(EngineSettings.SEED);

    private ProblemSection() {}

    /** That of the earlier report, or an empty one. Adds its seed and its settings to those of the arguments. */
    static YamlMap read(
            PlanArguments arguments, List<String> keys, List<Setting<?>> underSettings, Consumer<String> warnings) {
        YamlMap earlier = arguments.report() == null
                ? YamlMap.EMPTY
                : find(arguments.report(), warnings).document(VERSION, keys);
        arguments.settings().addFile(earlier, AT_TOP);
        arguments.settings().addFile(earlier.section("settings", Setting.keys(underSettings)), underSettings);
        return earlier;
    }

    static YamlValue find(Path report, Consumer<String> warnings) {
        YamlValue root = YamlValue.parse(TextFile.read(report, warnings));
        if (!root.isMap() || root.openMap().find("problem").isEmpty()) {
            throw root.error(
                    "this is not the report.json of a plan; pass a network with --topology, and demands with --demands");
        }
        return root.upTo(VERSION).get("problem");
    }

    /** A new one, with the seed and the settings. */
    static ObjectNode begin(Settings settings, List<Setting<?>> underSettings) {
        ObjectNode problem = JsonNodeFactory.instance.objectNode().put("version", VERSION);
        problem.setAll(settings.toJson(AT_TOP));
        return problem.set("settings", settings.toJson(underSettings));
    }
}
