package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.demands.GroupFormat;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the groups of a scenario, and turns each into its legs. */
final class GroupRequests {
    static final Setting<Architecture> ARCHITECTURE =
            GroupFormat.ARCHITECTURE.help("For groups that do not state their own. Default: transparent.");

    /** A group with the orders that set it up, and the entry that reads as it. */
    record Entry(List<ConnectionOrder> legs, ObjectNode json) {
        String id() {
            return legs.get(0).group().id();
        }

        /** Connections and groups have one set of ids. */
        Stream<String> ids() {
            return Stream.concat(Stream.of(id()), legs.stream().map(ConnectionOrder::id));
        }
    }

    private final Topology topology;
    private final Settings settings;
    private final GroupFormat groups;
    private boolean any;

    GroupRequests(Topology topology, Settings settings) {
        this.topology = topology;
        this.settings = settings;
        groups = new GroupFormat(topology, settings);
    }

    /** Those of {@code --groups}, or else of the scenario's key, which is a file or a list. */
    List<Entry> initial(
            YamlMap top, ScenarioArguments arguments, ConnectionRequests requests, Consumer<String> warnings) {
        Optional<TextFile> table = arguments.table(arguments.groups(), top.find("groups"), warnings);
        if (table.isEmpty()) {
            return top.list("groups").stream()
                    .map(value -> read(value, requests))
                    .toList();
        }
        List<Entry> entries = groups.read(table.get(), warnings).stream()
                .map(group -> entry(group, null))
                .toList();
        entries.stream()
                .flatMap(Entry::ids)
                .forEach(id -> requests.reserve(id, table.get().at(0)));
        return entries;
    }

    Entry read(YamlValue value, ConnectionRequests requests) {
        YamlMap map = value.map("id", "members", "rate", ARCHITECTURE.key());
        Entry entry = entry(
                groups.read(map),
                map.find(ARCHITECTURE.key(), ARCHITECTURE.parser()).orElse(null));
        entry.ids().forEach(id -> requests.reserve(id, map.location()));
        return entry;
    }

    List<Integer> members(List<String> names) {
        return groups.members(names);
    }

    Entry entry(Group group, @Nullable Architecture own) {
        any = true;
        settings.addDefault(ARCHITECTURE, Choices.name(Architecture.TRANSPARENT));
        ObjectNode json = GroupFormat.toJson(group, topology);
        if (own != null) {
            json.put(ARCHITECTURE.key(), Choices.name(own));
        }
        return new Entry(GroupLegs.of(topology, group, own == null ? settings.get(ARCHITECTURE) : own), json);
    }

    /** Call it after the last group. */
    void warnOfUnused(Settings given, Consumer<String> warnings) {
        if (!any && given.has(ARCHITECTURE)) {
            warnings.accept(
                    given.describe(ARCHITECTURE, "has no effect, since there are no groups; --groups gives some"));
        }
        if (any
                && given.has(ProtectionSettings.PROTECTION)
                && given.get(ProtectionSettings.PROTECTION) != Scheme.RESTORE) {
            warnings.accept(given.describe(
                    ProtectionSettings.PROTECTION, "has no effect on groups, which are always restored"));
        }
    }
}
