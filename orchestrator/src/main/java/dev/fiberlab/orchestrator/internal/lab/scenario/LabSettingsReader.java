package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.Engines;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.orchestrator.internal.formats.topology.analysis.PathMetrics;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The settings of a lab, and the {@link LabSettings} that they come to on a network. */
public final class LabSettingsReader {
    private static final Setting<RuntimeKind> RUNTIME = Setting.choice("runtime", List.of(RuntimeKind.values()))
            .orElse("local")
            .help("Where the agents run.");
    private static final Setting<Double> PROPAGATION =
            Setting.decimal("propagation", "MICROS_PER_KM", 0, 1000).orElse("5").help("The delay of control messages.");
    private static final Setting<Long> SWITCH_TIME =
            Setting.duration("switch_time", "0", "24h").orElse("2ms").help("How long a cross-connect takes.");
    private static final Setting<String> CONTROL = Setting.word("control", "in-band", "out-of-band")
            .orElse("in-band")
            .help("In band, a cut also takes down the link's control channel.");
    private static final Setting<String> PCE = Setting.of("pce", "NODE", Names::id, TextNode::valueOf)
            .help("Where the PCE attaches. Default: the most central node.");

    private static final Setting<String> COMPUTATION = Setting.word("computation", "central", "distributed")
            .orElse("central")
            .help("Who finds paths: the PCE while it is in reach, or each head end from its own database.");

    public static final List<Setting<?>> ALL = Stream.concat(
                    Stream.of(RUNTIME, PROPAGATION, SWITCH_TIME, CONTROL, PCE, COMPUTATION), TimerSettings.ALL.stream())
            .toList();

    private LabSettingsReader() {}

    /** Adds the defaults that depend on the network to {@code settings}. */
    static LabSettings resolve(
            Settings settings,
            Topology topology,
            PathMetrics metrics,
            AlgorithmCatalog catalog,
            List<RouteSegment> pinned,
            Consumer<String> warnings) {
        settings.addDefault(PCE, topology.nodes().get(metrics.center()).id());
        double nanosPerKm = settings.get(PROPAGATION) * 1000;
        TimerSettings.Delays delays = new TimerSettings.Delays(
                Math.round(metrics.longestLinkKm() * nanosPerKm),
                // A link that no shortest path uses still carries acknowledged messages.
                Math.round(Math.max(metrics.diameterKm(), metrics.longestLinkKm()) * nanosPerKm),
                settings.get(SWITCH_TIME));
        return new LabSettings(
                settings.get(RUNTIME),
                settings.get(EngineSettings.SEED),
                settings.get(PROPAGATION),
                settings.get(SWITCH_TIME),
                settings.get(CONTROL).equals("in-band"),
                settings.get(PCE, new TopologyNames(topology)::node),
                Engines.of(settings, catalog),
                settings.get(COMPUTATION).equals("distributed"),
                TimerSettings.resolve(settings, delays, warnings),
                pinned);
    }
}
