package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.demands.Demand;
import dev.fiberlab.orchestrator.internal.formats.demands.Demands;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.StatedProtection;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Group;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Checks the orders that a lab gets while it is up, and throws {@link BadInputException} at a bad one. It keeps those
 * that it passes as the events of a scenario, so that a report can be run again.
 */
public final class LiveOrders {

    private final Scenario scenario;
    private final Topology topology;
    private final TopologyNames names;
    private final Rates rates;

    private final ProtectionSettings protections;

    private final Set<String> ids = new LinkedHashSet<>();
    private final Set<String> groupIds = new LinkedHashSet<>();
    private final Set<String> legIds = new HashSet<>();
    private final GroupRequests groups;
    private final Set<String> disconnected = new HashSet<>();
    private final RecordedEvents events;
    private final LiveFaults faults;

    private int lastNumber;

    /** Takes the settings with which the scenario was read. */
    public LiveOrders(Scenario scenario, Settings settings, LongSupplier elapsedNanos) {
        this.scenario = scenario;

        topology = scenario.topology();
        names = new TopologyNames(topology);
        rates = new Rates(topology.capacity(), settings);
        events = new RecordedEvents(elapsedNanos);
        faults = new LiveFaults(topology, events);
        protections =
                new ProtectionSettings(settings, List.of(scenario.lab().engine().algorithm()));
        groups = new GroupRequests(topology, settings);
        scenario.initial().forEach(this::note);
    }

    private void note(ConnectionOrder order) {
        ids.add(order.id());
        if (order.isLeg()) {
            legIds.add(order.id());
            groupIds.add(order.group().id());
        }
    }

    /** Returns its legs. An empty id or architecture leaves the matter to the lab. */
    public List<ConnectionOrder> group(String id, List<String> members, String rate, String architecture) {
        var where = new Location("connect", 0);
        var group = new Group(
                id.isEmpty() ? freshGroupId() : where.parse("id", id, Names::id),
                groups.members(members),
                where.parse("rate", rate, rates::units));
        GroupRequests.Entry entry = groups.entry(
                group,
                architecture.isEmpty()
                        ? null
                        : where.parse("architecture", architecture, GroupRequests.ARCHITECTURE.parser()));
        entry.ids().forEach(this::requireNew);
        entry.legs().forEach(this::note);
        events.add().set("group", entry.json());
        return entry.legs();
    }

    private String freshGroupId() {
        return IntStream.iterate(groupIds.size() + 1, number -> number + 1)
                .mapToObj(number -> "g" + number)
                .filter(id -> !isUsed(id))
                .findFirst()
                .orElseThrow();
    }

    private boolean isUsed(String id) {
        return ids.contains(id) || groupIds.contains(id);
    }

    private void requireNew(String id) {
        if (isUsed(id)) {
            throw new BadInputException(
                    "the connection id " + Names.quote(id) + " has been used in this lab; choose another");
        }
    }

    /** An empty id, scheme or level leaves the matter to the lab. */
    public ConnectionOrder connect(String id, String source, String target, String rate, String scheme, String level) {
        var where = new Location("connect", 0);
        int from = names.node(source);
        int to = names.node(target);
        Demands.requireDistinctEnds(where, topology, from, to);
        int units = where.parse("rate", rate, rates::units);
        var stated = new StatedProtection(
                scheme.isEmpty() ? null : where.parse("protection", scheme, protections::parseScheme),
                level.isEmpty() ? null : where.parse("recovery level", level, protections::parseLevel));
        String claimed = id.isEmpty() ? freshId() : where.parse("id", id, Names::id);
        requireNew(claimed);
        ids.add(claimed);
        var spec = new ServiceSpec(from, to, units, protections.resolve(stated));
        events.add().set("connect", new Demand(claimed, spec, stated, null).toJson(topology));
        return new ConnectionOrder(claimed, spec);
    }

    private String freshId() {
        String id;
        do {
            id = "c" + ++lastNumber;
        } while (isUsed(id));
        return id;
    }

    /** The id of a connection that has been requested. */
    public String id(String text) {
        String id = Names.normalize(text);
        if (groupIds.contains(id)) {
            throw new BadInputException(Names.quote(id) + " is a group; 'show groups' lists its legs");
        }
        if (!ids.contains(id)) {
            throw new BadInputException(
                    Suggestions.unknown("connection", id, ids) + (ids.isEmpty() ? "; the lab has none" : ""));
        }
        return id;
    }

    public String disconnect(String text) {
        String id = id(text);
        if (legIds.contains(id)) {
            throw new BadInputException(Names.quote(id) + " is a leg of a group, which is released only as a whole");
        }
        return release(id);
    }

    public String disconnectGroup(String text) {
        String id = Names.normalize(text);
        if (!groupIds.contains(id)) {
            throw new BadInputException(Suggestions.unknown("group", id, groupIds));
        }
        return release(id);
    }

    private String release(String id) {
        if (disconnected.add(id)) {
            events.add().put("disconnect", id);
        }
        return id;
    }

    public LiveFaults faults() {
        return faults;
    }

    /** The lab's scenario, with the orders so far in its document. */
    public Scenario recorded() {
        ObjectNode document = scenario.document().deepCopy();
        document.set("events", events.toJson());
        return new Scenario(
                topology,
                scenario.lab(),
                scenario.initial(),
                scenario.concurrency(),
                List.of(),
                List.of(),
                List.of(),
                0,
                List.of(),
                document);
    }
}
