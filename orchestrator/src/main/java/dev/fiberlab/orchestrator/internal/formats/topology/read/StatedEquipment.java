package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.topology.DefaultEquipment;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads fiberlab's own attributes in another tool's format, where a key of the same name may mean something else. */
final class StatedEquipment {
    private final DeferredWarnings guesses;
    private final Set<String> misfits = new HashSet<>();

    StatedEquipment(DeferredWarnings guesses) {
        this.guesses = guesses;
    }

    int capacity(Attributes graph) {
        return find(graph, "capacity", EquipmentValues::capacity).orElse(DefaultEquipment.STANDARD.capacity());
    }

    /** The equipment of a node or a link. */
    DefaultEquipment of(Attributes entry) {
        DefaultEquipment usual = DefaultEquipment.STANDARD;
        return new DefaultEquipment(
                find(entry, "wavelengths", EquipmentValues::wavelengths).orElse(usual.wavelengths()),
                find(entry, "fibers", EquipmentValues::fibers).orElse(usual.fibers()),
                usual.capacity(),
                find(entry, "transceivers", EquipmentValues::transceivers).orElse(usual.transceivers()),
                find(entry, "conversion", EquipmentValues::conversion).orElse(usual.conversion()),
                find(entry, "splitting", Attributes::bool).orElse(usual.splitting()));
    }

    /** A list, or in a format that has no lists, names with {@code |} between them. */
    static List<String> srlgs(Attributes link) {
        return link.find("srlgs").stream()
                .flatMap(value -> value.isList()
                        ? value.list().stream().map(srlg -> srlg.as(Names::id))
                        : Stream.of(value.text().split("\\|", -1))
                                .filter(name -> !name.isBlank())
                                .map(name -> value.location().parse("srlgs", name, Names::id)))
                .distinct()
                .toList();
    }

    private <T> Optional<T> find(Attributes entry, String key, Function<String, T> parser) {
        try {
            return entry.find(key).map(value -> value.as(parser));
        } catch (BadInputException e) {
            if (misfits.add(key)) {
                boolean hasOption = TopologyOverrides.EQUIPMENT.stream()
                        .anyMatch(setting -> setting.key().equals(key));
                guesses.addLocated(e.getMessage() + "; such values give way to the default"
                        + (hasOption ? ", and --" + key + " sets them all" : ""));
            }
            return Optional.empty();
        }
    }
}
