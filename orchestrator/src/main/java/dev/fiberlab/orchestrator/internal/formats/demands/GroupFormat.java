package dev.fiberlab.orchestrator.internal.formats.demands;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.CsvTable;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads groups from CSV with the columns {@code id,members,rate}, or from a list in a scenario or a report. */
public final class GroupFormat {
    public static final Setting<Architecture> ARCHITECTURE =
            Setting.choice("architecture", List.of(Architecture.values()));

    private final Rates rates;
    private final TopologyNames names;
    private final Map<String, Location> ids = new HashMap<>();

    /** All that one reader reads must have different ids. */
    public GroupFormat(Topology topology, Settings settings) {
        rates = new Rates(topology.capacity(), settings);
        names = new TopologyNames(topology);
    }

    public List<Group> read(TextFile file, Consumer<String> warnings) {
        return CsvTable.read(file, List.of("id", "members", "rate"), List.of(), warnings).stream()
                .map(row -> group(
                        row.location(),
                        row.get("id", Names::id),
                        row.get("members", text -> members(List.of(text.split("\\|", -1)))),
                        row.get("rate", rates::units)))
                .toList();
    }

    /** The groups that a report lists. */
    public List<Group> read(List<YamlValue> entries) {
        return entries.stream()
                .map(entry -> read(entry.map("id", "members", "rate")))
                .toList();
    }

    /** The caller checks the keys. */
    public Group read(YamlMap entry) {
        List<String> members =
                entry.get("members").list().stream().map(YamlValue::text).toList();
        return group(
                entry.location(),
                entry.get("id", Names::id),
                entry.location().parse("members", "", unused -> members(members)),
                entry.get("rate", rates::units));
    }

    private Group group(Location location, String id, List<Integer> members, int rate) {
        Location earlier = ids.putIfAbsent(id, location);
        if (earlier != null) {
            throw location.error(
                    "the group id " + Names.quote(id) + " is repeated; it is also on line " + earlier.line());
        }
        return new Group(id, members, rate);
    }

    /** Throws {@link BadInputException} unless they are two or more different nodes. */
    public List<Integer> members(List<String> texts) {
        Set<Integer> members = new LinkedHashSet<>();
        for (String text : texts) {
            if (!text.isBlank() && !members.add(member(text.strip()))) {
                throw new BadInputException("the member " + Names.quote(text.strip()) + " is repeated");
            }
        }
        if (members.size() < 2) {
            throw new BadInputException("a group needs at least two members, but this has " + members.size());
        }
        return List.copyOf(members);
    }

    /** What {@link #read(YamlMap)} reads back. */
    public static ObjectNode toJson(Group group, Topology topology) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", group.id());
        group.members().stream()
                .map(member -> topology.nodes().get(member).id())
                .forEach(json.putArray("members")::add);
        return json.put("rate", group.rate());
    }

    private int member(String name) {
        List<String> parts = List.of(name.split("[,;/|\\s]+", -1));
        if (!names.isNode(name) && parts.size() > 1 && parts.stream().allMatch(names::isNode)) {
            throw new BadInputException(Names.quote(name) + " is no node; to name several, write "
                    + Names.quote(String.join("|", parts)) + " in CSV, or a list in YAML");
        }
        return names.node(name);
    }
}
