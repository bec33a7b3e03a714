package dev.fiberlab.orchestrator.internal.study.simulation;

import dev.fiberlab.orchestrator.internal.formats.demands.Volumes;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.StatedProtection;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.simulation.RequestMix.Flow;
import java.util.List;
import java.util.function.Consumer;

/** Reads the traffic of a simulation from its rates and its demands. */
final class TrafficReader {
    private final LoadedTopology network;
    private final Topology topology;
    private final Rates units;
    private final Settings settings;
    private final ProtectionSettings protections;

    TrafficReader(LoadedTopology network, Settings settings, ProtectionSettings protections) {
        this.protections = protections;
        this.network = network;
        this.topology = network.topology();
        this.units = new Rates(topology.capacity(), settings);
        this.settings = settings;
    }

    OfferedTraffic uniform() {
        if (topology.nodes().size() < 2) {
            throw new Location(topology.name(), 0).error("traffic needs two nodes, but this network has one");
        }
        return new OfferedTraffic(topology.nodes().size(), List.of(), rates(), protections.byDefault());
    }

    OfferedTraffic read(TextFile file, Consumer<String> warnings) {
        return traffic(file.at(0), Volumes.read(file, network, settings, warnings));
    }

    /** The demands that a report lists. */
    OfferedTraffic read(YamlValue list) {
        return traffic(list.location(), Volumes.of(list.list(), topology));
    }

    private OfferedTraffic traffic(Location whole, Volumes volumes) {
        boolean shares = volumes.form() != Volumes.Form.ROWS || settings.has(EngineSettings.RATES);
        List<Flow> kept = volumes.all().stream()
                .map(volume -> flow(volume, shares))
                .filter(flow -> flow.size() > 0)
                .toList();
        if (kept.isEmpty()) {
            throw whole.error("there is no demand above 0");
        }
        return new OfferedTraffic(topology.nodes().size(), kept, shares ? rates() : List.of(), protections.byDefault());
    }

    private Flow flow(Volumes.Volume volume, boolean shares) {
        double size = shares ? volume.amount(this::share) : volume.amount(this::rate);
        Scheme own = volume.scheme(protections);
        return new Flow(
                volume.source(),
                volume.target(),
                size,
                own == null ? null : protections.resolve(new StatedProtection(own, null)));
    }

    private double rate(String text) {
        try {
            return units.units(text);
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.getMessage() + "; with --rates, this column is only the pair's share of the requests");
        }
    }

    private double share(String text) {
        double share = units.amount(text);
        if (share < 0) {
            throw new BadInputException("expected a share of 0 or more, but found " + Names.quote(text));
        }
        return share;
    }

    private List<Integer> rates() {
        return EngineSettings.rates(settings, topology.capacity());
    }
}
