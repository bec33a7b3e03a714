package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.demands.Demand;
import dev.fiberlab.orchestrator.internal.formats.demands.Demands;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.StatedProtection;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a scenario's requests and turns them into orders. Read all before the first order, so that no id is used twice. */
final class ConnectionRequests {
    /** Every request is held in memory from the start. */
    static final int MAX = 2_000_000;

    private final Topology topology;
    private final TopologyNames names;
    private final Rates rates;
    private final ProtectionSettings protections;
    private final Map<String, Location> userIds = new HashMap<>();
    private int lastNumber;
    private boolean anyBackup;

    ConnectionRequests(Topology topology, Settings settings, ProtectionSettings protections) {
        this.rates = new Rates(topology.capacity(), settings);
        this.topology = topology;
        this.names = new TopologyNames(topology);
        this.protections = protections;
    }

    Demand read(YamlValue value) {
        YamlMap map = value.map("id", "source", "target", "rate", "protection", "recovery_level");
        String id = map.find("id", Names::id).orElse(null);
        if (id != null) {
            reserve(id, map.get("id").location());
        }
        int source = map.get("source", names::node);
        int target = map.get("target", names::node);
        Demands.requireDistinctEnds(map.location(), topology, source, target);
        int rate = map.get("rate", rates::units);
        var stated = new StatedProtection(
                map.find("protection", protections::parseScheme).orElse(null),
                map.find("recovery_level", protections::parseLevel).orElse(null));
        return new Demand(id, new ServiceSpec(source, target, rate, protections.resolve(stated)), stated, null);
    }

    /** Keeps all other requests from this id. */
    void reserve(String id, Location here) {
        Location earlier = userIds.putIfAbsent(id, here);
        if (earlier != null) {
            throw here.error("the connection id " + Names.quote(id) + " is repeated; it is also "
                    + (earlier.file().equals(here.file()) && earlier.line() > 0
                            ? "on line " + earlier.line()
                            : "in " + earlier.file()));
        }
    }

    ProtectionSettings protections() {
        return protections;
    }

    /** Where a user gave a request this id. */
    Optional<Location> declaration(String id) {
        return Optional.ofNullable(userIds.get(id));
    }

    ConnectionOrder order(Demand demand) {
        anyBackup |= demand.spec().hasBackup();
        return new ConnectionOrder(demand.id() != null ? demand.id() : freshId(), demand.spec());
    }

    /** Call it after the last order. */
    void warnOfUnused(Settings given, Consumer<String> warnings) {
        if (given.has(ProtectionSettings.DISJOINT) && !anyBackup) {
            warnings.accept(given.describe(
                    ProtectionSettings.DISJOINT,
                    "has no effect, since no connection has dedicated or shared protection"));
        }
    }

    private String freshId() {
        String id;
        do {
            id = "c" + ++lastNumber;
        } while (userIds.containsKey(id));
        return id;
    }
}
