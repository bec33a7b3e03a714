package dev.fiberlab.orchestrator.internal.formats.topology;

import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The equipment of nodes and links that do not state their own. */
public record DefaultEquipment(
        int wavelengths, int fibers, int capacity, int transceivers, Conversion conversion, boolean splitting) {
    public static final DefaultEquipment STANDARD = new DefaultEquipment(16, 1, 16, 24, Conversion.NONE, true);
    public static final List<String> KEYS =
            List.of("wavelengths", "fibers", "capacity", "transceivers", "conversion", "splitting");

    /** These values, but for those that the mapping sets. */
    public DefaultEquipment with(YamlMap map) {
        return new DefaultEquipment(
                map.find("wavelengths", EquipmentValues::wavelengths).orElse(wavelengths),
                map.find("fibers", EquipmentValues::fibers).orElse(fibers),
                map.find("capacity", EquipmentValues::capacity).orElse(capacity),
                map.find("transceivers", EquipmentValues::transceivers).orElse(transceivers),
                map.find("conversion", EquipmentValues::conversion).orElse(conversion),
                map.find("splitting", Choices::bool).orElse(splitting));
    }

    public Node node(String id, @Nullable Position position) {
        return new Node(id, position, conversion, transceivers, splitting);
    }

    public Link link(String id, int a, int b, double km, List<String> srlgs, boolean oneWay) {
        return new Link(id, a, b, km, wavelengths, fibers, srlgs, oneWay);
    }
}
