package dev.fiberlab.orchestrator.internal.formats.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.demands.Demands;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.Problem;
import dev.fiberlab.path.internal.planning.verify.PlanCheck;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** A plan that has been read from its {@code state.json}, and has passed the check. */
public record StoredPlan(Plan plan, List<String> lightpathIds, List<String> demandIds) {
    public static final String FILE = "state.json";

    private static final List<String> KEYS = List.of(
            "name", "capacity", "disjoint", "nodes", "links", "lightpaths", "connections", "light_trees", "groups");

    /** Takes the folder of a plan, or its state.json. */
    public static YamlMap open(Path path, Consumer<String> warnings) {
        return open(YamlValue.parse(TextFile.read(Files.isDirectory(path) ? path.resolve(FILE) : path, warnings)));
    }

    public static YamlMap open(YamlValue state) {
        if (!state.isMap()
                || !state.openMap().keys().containsAll(List.of("nodes", "lightpaths"))
                || !state.openMap().get("lightpaths").isList()) {
            throw state.error("this is not a plan; name the folder that 'fiberlab plan --out' wrote, or its " + FILE);
        }
        if (!state.openMap().list("groups").isEmpty()) {
            throw state.error(
                    "a plan for groups cannot be signaled as it stands; 'run --groups FILE' sets the same groups up");
        }
        return state.document(PlanDocument.VERSION, KEYS);
    }

    /** The topology may have other equipment than the one that was planned for, as long as the plan fits it. */
    public static StoredPlan read(YamlMap state, Topology topology) {
        var names = new TopologyNames(topology);
        Map<String, Integer> lightpathIndexes = new LinkedHashMap<>();
        List<Lightpath> lightpaths = new ArrayList<>();
        for (YamlValue entry : state.list("lightpaths")) {
            YamlMap lightpath = entry.map("id", "hops", "backup", "protection");
            number(lightpath, lightpathIndexes);
            lightpaths.add(Lightpath.of(
                    hops(lightpath.list("hops"), topology, names),
                    hops(lightpath.list("backup"), topology, names),
                    topology.capacity()));
        }
        Function<List<YamlValue>, List<Integer>> chain = ids -> ids.stream()
                .map(id -> id.as(text -> TopologyNames.lookUp("lightpath", text, lightpathIndexes)))
                .toList();

        Map<String, Integer> demandIndexes = new LinkedHashMap<>();
        List<ServiceSpec> demands = new ArrayList<>();
        SortedMap<Integer, Plan.Routing> routings = new TreeMap<>();
        boolean lightpathLevel =
                lightpaths.stream().anyMatch(lightpath -> !lightpath.backup().isEmpty());
        for (YamlValue entry : state.list("connections")) {
            YamlMap connection = entry.map(
                    "id",
                    "source",
                    "target",
                    "rate",
                    "protection",
                    "recovery_level",
                    "status",
                    "working",
                    "backup",
                    "active",
                    "recovery");
            if (connection
                    .get("status", text -> Choices.oneOf(List.of("up", "down", "blocked"), text))
                    .equals("up")) {
                YamlMap stored =
                        connection.find("recovery").map(YamlValue::openMap).orElse(YamlMap.EMPTY);
                SortedMap<Integer, List<Integer>> recovery = new TreeMap<>();
                stored.keys()
                        .forEach(link -> recovery.put(
                                stored.location().parse("recovery", link, names::link),
                                chain.apply(stored.list(link))));
                routings.put(
                        number(connection, demandIndexes),
                        new Plan.Routing(
                                chain.apply(connection.list("working")),
                                chain.apply(connection.list("backup")),
                                recovery));
                demands.add(demand(connection, topology, names));
            }
        }
        Diversity diversity =
                state.find("disjoint", ProtectionSettings.DISJOINT.parser()).orElse(Diversity.SRLG);
        var stored = new StoredPlan(
                new Plan(new Problem(topology, demands, diversity, lightpathLevel), lightpaths, routings),
                List.copyOf(lightpathIndexes.keySet()),
                List.copyOf(demandIndexes.keySet()));
        requireSound(
                state,
                PlanCheck.of(stored.plan, stored.lightpathIds::get, stored.demandIds::get)
                        .violations());
        return stored;
    }

    private static void requireSound(YamlMap state, List<String> violations) {
        if (!violations.isEmpty()) {
            throw new Location(state.location().file(), 0)
                    .error("the plan does not hold: " + violations.get(0)
                            + (violations.size() > 1 ? " (and " + (violations.size() - 1) + " more)" : ""));
        }
    }

    private static int number(YamlMap entry, Map<String, Integer> indexes) {
        String id = entry.get("id", Names::id);
        if (indexes.putIfAbsent(id, indexes.size()) != null) {
            throw entry.error("the id " + Names.quote(id) + " is repeated");
        }
        return indexes.size() - 1;
    }

    private static ServiceSpec demand(YamlMap connection, Topology topology, TopologyNames names) {
        int source = connection.get("source", names::node);
        int target = connection.get("target", names::node);
        Demands.requireDistinctEnds(connection.location(), topology, source, target);
        return new ServiceSpec(
                source,
                target,
                connection.get("rate", text -> EquipmentValues.rate(text, topology.capacity())),
                Protection.of(connection.get("protection", ProtectionSettings.PROTECTION.parser())));
    }

    private static List<Hop> hops(List<YamlValue> entries, Topology topology, TopologyNames names) {
        List<Hop> hops = new ArrayList<>();
        for (YamlValue entry : entries) {
            YamlMap hop = entry.map("link", "from", "to", "fiber", "wavelength");
            int from = hop.get("from", names::node);
            int arc = topology.arcFrom(hop.get("link", names::link), from);
            if (topology.from(arc) != from || topology.to(arc) != hop.get("to", names::node)) {
                throw hop.error("the link " + Names.quote(hop.get("link").text()) + " does not join these two nodes");
            }
            int fiber = hop.get("fiber", text -> Numbers.integer(text, 0, Link.MAX_FIBERS - 1));
            int wavelength = hop.get("wavelength", text -> Numbers.integer(text, 0, Link.MAX_WAVELENGTHS - 1));
            hops.add(topology.hop(arc, fiber, wavelength));
        }
        return hops;
    }

    public ObjectNode toJson() {
        return PlanDocument.of(plan, lightpathIds::get, demandIds::get);
    }
}
