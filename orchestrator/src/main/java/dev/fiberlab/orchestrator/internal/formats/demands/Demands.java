package dev.fiberlab.orchestrator.internal.formats.demands;

import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.function.Consumer;

/** The demands that a lab sets up. */
public final class Demands {
    private Demands() {}

    /** In file order. Without a scale each CSV row is one connection, so it has to fit in a wavelength. */
    public static List<Demand> read(
            TextFile file,
            LoadedTopology network,
            Settings settings,
            ProtectionSettings protections,
            Consumer<String> warnings) {
        return inUnits(file, network, settings, warnings).stream()
                .map(part -> part.volume().demand(part.rate(), protections))
                .toList();
    }

    private static List<DemandScaling.Part> inUnits(
            TextFile file, LoadedTopology network, Settings settings, Consumer<String> warnings) {
        Volumes volumes = Volumes.read(file, network, settings, warnings);
        int capacity = network.topology().capacity();
        boolean scaled = settings.has(DemandScaling.SETTING);
        if (volumes.form() == Volumes.Form.ROWS && !scaled) {
            var rates = new Rates(capacity, settings);
            return volumes.all().stream()
                    .map(volume -> new DemandScaling.Part(volume, volume.amount(rates::units)))
                    .toList();
        }
        var scale = new DemandScaling(volumes, settings, capacity, warnings);
        if (!scaled && settings.has(DemandScaling.SETTING)) {
            warnings.accept(file.at(0)
                    .describe("its values are not traffic units, so they are multiplied by "
                            + Numbers.format(settings.get(DemandScaling.SETTING))
                            + ", with which the largest fills a wavelength; --scale sets the factor"));
        }
        return scale.parts();
    }

    public static void requireDistinctEnds(Location location, Topology topology, int source, int target) {
        if (source == target) {
            throw location.error("the source and the target are both "
                    + Names.quote(topology.nodes().get(source).id()));
        }
    }
}
