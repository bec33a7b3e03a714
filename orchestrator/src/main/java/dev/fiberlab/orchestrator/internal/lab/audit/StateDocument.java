package dev.fiberlab.orchestrator.internal.lab.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The document {@code state.json}: a network as its switches hold it. */
public final class StateDocument {
    private static final int VERSION = 1;
    /** Puts c2 before c10. */
    static final Comparator<String> ID_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final Switches switches;
    private final ViolationWording wording;
    private final LightpathTracer lightpaths;
    private final GroupStateWriter groups;
    private final Map<TerminationPoint, String> idsByTransmitter = new HashMap<>();

    private StateDocument(NetworkSnapshot snapshot) {
        var routes = new TracedRoutes(snapshot);
        switches = routes.switches;
        wording = switches.wording;
        lightpaths = routes.lightpaths;
        groups = new GroupStateWriter(routes);
    }

    /** {@code blocked} are the requests that never came up, which no head end remembers. */
    public static ObjectNode of(NetworkSnapshot snapshot, List<ConnectionOrder> blocked) {
        var state = new StateDocument(snapshot);
        ObjectNode document = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("capacity", snapshot.topology().capacity());
        state.addNodes(document.putArray("nodes"));
        state.addLinks(document.putArray("links"));
        state.addLightpaths(document.putArray("lightpaths"));
        state.addConnections(
                document.putArray("connections"),
                blocked.stream().filter(order -> !order.isLeg()).toList());
        state.groups.addTrees(document.putArray("light_trees"), state::addHops);
        state.groups.addGroups(
                document.putArray("groups"),
                blocked.stream()
                        .filter(ConnectionOrder::isLeg)
                        .map(order -> order.group())
                        .distinct()
                        .toList(),
                lightpath -> state.idsByTransmitter.get(lightpath.transmitter()));
        return document;
    }

    private void addNodes(ArrayNode nodes) {
        for (Node node : switches.topology.nodes()) {
            ObjectNode json = nodes.addObject().put("id", node.id());
            json.set("transceivers", EquipmentValues.transceiversToJson(node.transceivers()));
            json.put("conversion", node.conversion().toString());
            if (!node.splitting()) {
                json.put("splitting", false);
            }
        }
    }

    private void addLinks(ArrayNode links) {
        for (int index = 0; index < switches.topology.links().size(); index++) {
            Link link = switches.topology.links().get(index);
            ObjectNode json = links.addObject()
                    .put("id", link.id())
                    .put("a", wording.node(link.a()))
                    .put("b", wording.node(link.b()))
                    .put("km", link.km())
                    .put("wavelengths", link.wavelengths())
                    .put("fibers", link.fibers());
            link.srlgs().forEach(json.putArray("srlgs")::add);
            json.put("up", !switches.snapshot.cutLinks().contains(index));
            if (link.oneWay()) {
                json.put("one_way", true);
            }
            addDarkFibers(json, index, link.a(), link.b());
            addDarkFibers(json, index, link.b(), link.a());
        }
    }

    private void addDarkFibers(ObjectNode json, int link, int from, int to) {
        List<Integer> dark = ViolationWording.fibers(switches.snapshot.darkFibersFrom(from, link));
        if (!dark.isEmpty()) {
            ObjectNode direction = json.withArrayProperty("dark_fibers")
                    .addObject()
                    .put("from", wording.node(from))
                    .put("to", wording.node(to));
            dark.forEach(direction.putArray("fibers")::add);
        }
    }

    private void addLightpaths(ArrayNode array) {
        List<TracedLightpath> sorted = new ArrayList<>(lightpaths.complete());
        sorted.sort(Comparator.comparing(lightpath -> lightpath.owner().id(), ID_ORDER));
        Map<String, Integer> uses = new HashMap<>();
        for (TracedLightpath lightpath : sorted) {
            // An old instance can outlast the start of its successor, and a chain must name just one.
            int use = uses.merge(lightpath.owner().id(), 1, Integer::sum);
            String id = lightpath.owner().id() + (use == 1 ? "" : "#" + use);
            idsByTransmitter.put(lightpath.transmitter(), id);
            ObjectNode json = array.addObject().put("id", id);
            addHops(json.putArray("hops"), lightpath.hops());
            lightpaths.status(lightpath).ifPresent(status -> {
                json.put("protection", ViolationWording.word(status.protection().scheme()));
                addHops(json.putArray("backup"), lightpaths.backupHops(lightpath));
            });
        }
    }

    private void addHops(ArrayNode array, List<Hop> hops) {
        for (Hop hop : hops) {
            array.addObject()
                    .put("link", wording.link(hop.link()))
                    .put("from", wording.node(hop.from()))
                    .put("to", wording.node(hop.to()))
                    .put("fiber", hop.fiber())
                    .put("wavelength", hop.wavelength());
        }
    }

    private void addConnections(ArrayNode array, List<ConnectionOrder> blocked) {
        List<ObjectNode> connections = new ArrayList<>();
        for (ConnectionSnapshot status : switches.connections()) {
            if (status.order().isLeg()) {
                continue;
            }
            boolean up = status.isUp();
            List<TracedLightpath> working = up ? TracedConnection.inUse(switches, lightpaths, status).chain : List.of();
            List<TracedLightpath> backup = up && status.hasBackup()
                    ? TracedConnection.ofBackup(switches, lightpaths, status).chain
                    : List.of();
            connections.add(connection(status.order(), up ? "up" : "down", working, backup));
        }
        blocked.forEach(order -> connections.add(connection(order, "blocked", List.of(), List.of())));
        connections.sort(Comparator.comparing(json -> json.path("id").asText(), ID_ORDER));
        array.addAll(connections);
    }

    private ObjectNode connection(
            ConnectionOrder order, String status, List<TracedLightpath> working, List<TracedLightpath> backup) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("id", order.id())
                .put("source", wording.node(order.source()))
                .put("target", wording.node(order.target()))
                .put("rate", order.rate())
                .put("protection", ViolationWording.word(order.scheme()))
                .put("recovery_level", order.protection().lightpathLevel() ? "lightpath" : "connection")
                .put("status", status);
        addChain(json.putArray("working"), working);
        addChain(json.putArray("backup"), backup);
        json.put("active", "working");
        json.putObject("recovery");
        return json;
    }

    private void addChain(ArrayNode ids, List<TracedLightpath> chain) {
        chain.stream()
                .filter(TracedLightpath::isComplete)
                .forEach(lightpath -> ids.add(idsByTransmitter.get(lightpath.transmitter())));
    }
}
