package dev.fiberlab.orchestrator.internal.formats.topology.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.path.internal.core.model.Topology;
import java.io.StringWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes GraphML, with the equipment as attributes. The graph is undirected, since NetworkX reads no mixed ones. */
public final class GraphMlExport {
    private record Key(String owner, String name, String type) {
        String id() {
            return owner + "_" + name;
        }
    }

    private static final List<Key> KEYS = List.of(
            new Key("graph", "name", "string"),
            new Key("graph", "capacity", "int"),
            new Key("node", "lon", "double"),
            new Key("node", "lat", "double"),
            new Key("node", "x", "double"),
            new Key("node", "y", "double"),
            new Key("node", "conversion", "string"),
            new Key("node", "transceivers", "string"),
            new Key("node", "splitting", "boolean"),
            new Key("edge", "id", "string"),
            new Key("edge", "km", "double"),
            new Key("edge", "wavelengths", "int"),
            new Key("edge", "fibers", "int"),
            new Key("edge", "srlgs", "string"),
            new Key("edge", "one_way", "boolean"));

    private final XMLStreamWriter xml;

    private GraphMlExport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static String of(LoadedTopology loaded, Consumer<String> warnings) {
        var text = new StringWriter();
        try {
            new GraphMlExport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
                    .write(loaded.topology());
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        if (!loaded.demands().isEmpty()) {
            warnings.accept("the demands (" + loaded.demands().size()
                    + ") are left out of GraphML; --to yaml or --to node-link keeps them");
        }
        return text + "\n";
    }

    private void write(Topology topology) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("\n", "graphml");
        xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        for (Key key : KEYS) {
            open("\n  ", "key", "id", key.id(), "for", key.owner(), "attr.name", key.name(), "attr.type", key.type());
            xml.writeEndElement();
        }
        open("\n  ", "graph", "edgedefault", "undirected");
        data(
                "graph",
                JsonNodeFactory.instance
                        .objectNode()
                        .put("name", topology.name())
                        .put("capacity", topology.capacity()));
        for (JsonNode node : TopologyJson.nodes(topology)) {
            open("\n    ", "node", "id", node.path("id").asText());
            data("node", node);
            xml.writeEndElement();
        }
        for (JsonNode link : TopologyJson.links(topology)) {
            open(
                    "\n    ",
                    "edge",
                    "id",
                    link.path("id").asText(),
                    "source",
                    link.path("a").asText(),
                    "target",
                    link.path("b").asText());
            data("edge", link);
            xml.writeEndElement();
        }
        xml.writeCharacters("\n  ");
        xml.writeEndElement();
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.flush();
    }

    /** The attributes are names and values in turn. */
    private void open(String indent, String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters(indent);
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], legal(attributes[i + 1]));
        }
    }

    private void data(String owner, JsonNode values) throws XMLStreamException {
        for (Key key : KEYS) {
            String text = key.owner().equals(owner) ? text(values.path(key.name())) : "";
            if (!text.isEmpty()) {
                open("", "data", "key", key.id());
                xml.writeCharacters(legal(text));
                xml.writeEndElement();
            }
        }
    }

    private static String text(JsonNode value) {
        if (!value.isArray()) {
            return value.asText();
        }
        var srlgs = new StringJoiner("|");
        for (JsonNode srlg : value) {
            if (srlg.asText().contains("|")) {
                throw new BadInputException("the SRLG " + Names.quote(srlg.asText())
                        + " holds a '|', which separates SRLGs in GraphML; rename it, or choose another format");
            }
            srlgs.add(srlg.asText());
        }
        return srlgs.toString();
    }

    private static String legal(String text) {
        if (text.indexOf(0xFFFE) >= 0 || text.indexOf(0xFFFF) >= 0) {
            throw new BadInputException(
                    Names.quote(text) + " holds a character that XML forbids; rename it, or choose another format");
        }
        return text;
    }
}
