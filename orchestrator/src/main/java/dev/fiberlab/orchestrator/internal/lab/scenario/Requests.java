package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.demands.Demand;
import dev.fiberlab.orchestrator.internal.formats.demands.Demands;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Reads a scenario's requests and turns them into orders. Read all before the first order, so that no id is used twice. */
final class Requests {
    /** Every request is held in memory from the start. */
    static final int MAX = 2_000_000;

    private final Topology topology;
    private final TopologyNames names;
    private final Rates rates;
    private final ProtectionSettings protections;
    private final Map<String, Location> userIds = new HashMap<>();
    private int lastNumber;

    Requests(Topology topology, Settings settings, ProtectionSettings protections) {
        this.rates = new Rates(topology.capacity(), settings);
        this.topology = topology;
        this.names = new TopologyNames(topology);
        this.protections = protections;
    }

    Request read(YamlValue value) {
        YamlMap map = value.map("id", "source", "target", "rate", "protection", "recovery_level");
        String id = map.find("id", Names::id).orElse(null);
        if (id != null) {
            reserve(id, map.get("id").location());
        }
        int source = map.get("source", names::node);
        int target = map.get("target", names::node);
        Demands.requireDistinctEnds(map.location(), topology, source, target);
        return new Request(
                id,
                source,
                target,
                map.get("rate", rates::units),
                map.find("protection", protections::scheme).orElse(null),
                map.find("recovery_level", protections::level).orElse(null));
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

    Request of(Demand demand) {
        Location row = demand.location();
        String scheme = demand.protection();
        String level = demand.recoveryLevel();
        return new Request(
                null,
                demand.source(),
                demand.target(),
                demand.rate(),
                scheme == null ? null : row.parse("protection", scheme, protections::scheme),
                level == null ? null : row.parse("recovery_level", level, protections::level));
    }

    Request withAnyProtection(Request request, RandomGenerator random) {
        return protections.withAny(request, random);
    }

    /** Where a user gave a request this id. */
    Optional<Location> declaration(String id) {
        return Optional.ofNullable(userIds.get(id));
    }

    ConnectionOrder order(Request request) {
        return protections.order(request.id() != null ? request.id() : freshId(), request);
    }

    private String freshId() {
        String id;
        do {
            id = "c" + ++lastNumber;
        } while (userIds.containsKey(id));
        return id;
    }
}
