package dev.fiberlab.orchestrator.internal.cli.run;

import dev.fiberlab.orchestrator.internal.cli.options.NetworkOptions;
import dev.fiberlab.orchestrator.internal.cli.options.PluginOptions;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.lab.scenario.CutEach;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario file of a run, and the options that override it. */
public final class ScenarioOptions extends NetworkOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "A scenario file, or the report.json of an earlier run.")
    private @Nullable Path file;

    @Option(
            names = "--demands",
            paramLabel = "FILE",
            description =
                    "Connections to set up: CSV rows (source,target,rate), a traffic matrix, or a network file with demands.")
    private @Nullable Path demands;

    @Option(
            names = "--groups",
            paramLabel = "FILE",
            description = "Many-to-many groups to set up, as CSV: id,members,rate.")
    private @Nullable Path groups;

    @Option(
            names = "--plan",
            paramLabel = "DIR",
            description = "Signal the plan that 'plan --out DIR' wrote, on its own network.")
    private @Nullable Path plan;

    @Option(
            names = "--cut",
            paramLabel = "LINK",
            description =
                    "Once the connections are up, cut a link (ID or A:B), one direction (A>B), one fiber (LINK#N), srlg:NAME or node:NAME. Repeatable.")
    private List<String> cuts = new ArrayList<>();

    @Option(
            names = "--cut-each",
            arity = "0..1",
            paramLabel = "link|srlg|node",
            preprocessor = LinkUnlessStated.class,
            description = "Cut and repair in turn every link (the default), every link and SRLG, or every node.")
    private @Nullable String cutEach;

    @Mixin
    private PluginOptions plugins;

    /** Keeps a bare {@code --cut-each} from taking the scenario file for its value. */
    static final class LinkUnlessStated implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (!attached && (words.isEmpty() || !CutEach.KINDS.contains(Choices.fold(words.peek())))) {
                words.push("link");
            }
            return false;
        }
    }

    ScenarioOptions() {
        super(ScenarioReader.OPTIONS);
    }

    List<Path> pluginJars() {
        return plugins.jars();
    }

    public Scenario scenario(Consumer<String> warnings) {
        Settings settings = settings();
        if (cutEach != null) {
            settings.addOption(CutEach.SETTING, cutEach);
        }
        return ScenarioReader.read(
                new ScenarioArguments(file, topology(), demands, groups, plan, cuts, settings, plugins.catalog()),
                warnings);
    }
}
