package dev.fiberlab.orchestrator.internal.lab.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.demands.Demand;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario's timed events. They are checked in order of time, and events at one time in the order of the file. */
final class ScenarioEvents {
    private static final List<String> KINDS = Stream.of(
                    List.of("connect", "group", "disconnect", "cut", "repair", "flap"),
                    ControlEvents.KINDS,
                    List.of("expect"))
            .flatMap(List::stream)
            .toList();
    private static final String PROTECTED = "protected";
    private static final List<ConnectionStatus> EXPECTABLE =
            List.of(ConnectionStatus.UP, ConnectionStatus.DOWN, ConnectionStatus.BLOCKED, ConnectionStatus.RELEASED);

    private final ConnectionRequests requests;
    private final List<Entry> events;
    private final Set<String> requested = new LinkedHashSet<>();
    private final Map<String, Location> disconnectedAt = new HashMap<>();
    private final ArrayNode json = JsonNodeFactory.instance.arrayNode();

    private record Entry(
            long atNanos,
            String kind,
            YamlValue value,
            @Nullable Demand request,
            GroupRequests.@Nullable Entry group) {}

    ScenarioEvents(List<YamlValue> entries, ConnectionRequests requests, GroupRequests groups) {
        this.requests = requests;
        this.events = entries.stream()
                .map(entry -> read(entry, requests, groups))
                .sorted(Comparator.comparingLong(Entry::atNanos))
                .toList();
    }

    boolean connects() {
        return events.stream().anyMatch(event -> event.request() != null || event.group() != null);
    }

    /** Checks the events against what comes before them. Call it once, and before {@link #toJson}. */
    List<TimedAction> resolve(Topology topology, List<ConnectionOrder> initial, FaultSequence faults) {
        initial.forEach(order -> requested.add(order.isLeg() ? order.group().id() : order.id()));
        List<TimedAction> timeline = new ArrayList<>();
        var control =
                new ControlEvents(topology, (kind, value) -> ((ObjectNode) json.get(json.size() - 1)).set(kind, value));
        for (Entry event : events) {
            ObjectNode entry = json.addObject().put("at", Durations.format(event.atNanos()));
            Consumer<Action> actions = action -> timeline.add(new TimedAction(event.atNanos(), action));
            switch (event.kind()) {
                case "connect" -> {
                    Demand request = requireNonNull(event.request());
                    ConnectionOrder order = requests.order(request);
                    requested.add(order.id());
                    actions.accept(new Action.Connect(order));
                    entry.set(event.kind(), request.toJson(topology));
                }
                case "group" -> {
                    GroupRequests.Entry group = requireNonNull(event.group());
                    requested.add(group.id());
                    group.legs().forEach(leg -> actions.accept(new Action.Connect(leg)));
                    entry.set(event.kind(), group.json());
                }
                case "disconnect" -> {
                    String id = disconnect(event.value());
                    actions.accept(new Action.Disconnect(id));
                    entry.put(event.kind(), id);
                }
                case "cut" -> {
                    FaultSequence.Named cut = faults.cut(event.value(), event.atNanos());
                    actions.accept(new Action.CutFibers(cut.fault()));
                    entry.put(event.kind(), cut.text());
                }
                case "repair" -> {
                    FaultSequence.Named repair = faults.repair(event.value(), event.atNanos());
                    actions.accept(new Action.RepairFibers(repair.fault()));
                    entry.put(event.kind(), repair.text());
                }
                case "flap" ->
                    timeline.addAll(faults.flap(event.value(), event.atNanos(), entry.putObject(event.kind())));
                case "expect" ->
                    expect(event.value(), entry.putObject(event.kind())).forEach(actions);
                default -> actions.accept(control.read(event.kind(), event.value()));
            }
        }
        // A flap reaches past the events that follow it.
        timeline.sort(Comparator.comparingLong(TimedAction::atNanos));
        return timeline;
    }

    ArrayNode toJson() {
        return json;
    }

    private static Entry read(YamlValue entry, ConnectionRequests requests, GroupRequests groups) {
        YamlMap map = entry.map(Stream.concat(Stream.of("at"), KINDS.stream()).toList());
        List<String> kinds = map.keys().stream().filter(KINDS::contains).toList();
        if (kinds.size() != 1) {
            throw map.error("an event needs exactly one of " + String.join(", ", KINDS) + ", but this one has "
                    + (kinds.isEmpty() ? "none" : String.join(" and ", kinds)));
        }
        String kind = kinds.get(0);
        YamlValue value = map.get(kind);
        return new Entry(
                map.get("at", Durations::parseNanos),
                kind,
                value,
                kind.equals("connect") ? requests.read(value) : null,
                kind.equals("group") ? groups.read(value, requests) : null);
    }

    private String disconnect(YamlValue value) {
        String id = requestedId(value);
        Location earlier = disconnectedAt.putIfAbsent(id, value.location());
        if (earlier != null) {
            throw value.error(
                    "the connection " + Names.quote(id) + " is already disconnected, on line " + earlier.line());
        }
        return id;
    }

    private List<Action> expect(YamlValue value, ObjectNode written) {
        YamlMap lists = value.map(Stream.concat(EXPECTABLE.stream().map(Choices::name), Stream.of(PROTECTED))
                .toList());
        List<Action> expected = new ArrayList<>();
        Set<String> withStatus = new HashSet<>();
        for (ConnectionStatus status : EXPECTABLE) {
            ids(lists, Choices.name(status), withStatus, written)
                    .forEach(id -> expected.add(new Action.Expect(id, status)));
        }
        ids(lists, PROTECTED, new HashSet<>(), written).forEach(id -> expected.add(new Action.ExpectProtected(id)));
        if (expected.isEmpty()) {
            throw value.error("the expectation names no connection");
        }
        return expected;
    }

    private List<String> ids(YamlMap lists, String key, Set<String> seen, ObjectNode written) {
        List<String> ids = new ArrayList<>();
        for (YamlValue entry : lists.list(key)) {
            String id = requestedId(entry);
            if (!seen.add(id)) {
                throw entry.error("the connection " + Names.quote(id) + " is listed twice in this expectation");
            }
            ids.add(id);
            written.withArrayProperty(key).add(id);
        }
        return ids;
    }

    private String requestedId(YamlValue value) {
        String id = value.as(Names::id);
        if (!requested.contains(id)) {
            throw value.error(requests.declaration(id)
                    .map(later -> "the connection " + Names.quote(id)
                            + " is not requested yet at that time; its connect is on line " + later.line())
                    .orElseGet(() -> Suggestions.unknown("connection", id, requested)));
        }
        return id;
    }
}
