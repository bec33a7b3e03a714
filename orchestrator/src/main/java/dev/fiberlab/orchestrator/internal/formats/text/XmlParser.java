package dev.fiberlab.orchestrator.internal.formats.text;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML with the JDK's parser. That never sees the prolog, so it has no DTD to fetch and no entity to expand. */
final class XmlParser {
    private static final Pattern PROLOG = Pattern.compile(
            "(?:\\s++|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(?<subset>\\[.*?\\]\\s*+)?>)*+", Pattern.DOTALL);
    private static final Pattern START_TAG = Pattern.compile("<(?:[\\w.-]++:)?([\\w.-]++)");
    private static final Pattern POSITION = Pattern.compile("^ParseError at .*\\nMessage: ");

    private record Open(
            Location location, Map<String, String> attributes, StringBuilder text, List<XmlElement> children) {}

    private XmlParser() {}

    /** Empty if the file is not XML. */
    static String rootName(TextFile file) {
        Matcher tag = START_TAG
                .matcher(file.text())
                .region(rootOffset(file), file.text().length());
        return tag.lookingAt() ? tag.group(1) : "";
    }

    private static int rootOffset(TextFile file) {
        Matcher prolog = PROLOG.matcher(file.text());
        if (!prolog.lookingAt()) {
            return 0;
        }
        if (prolog.start("subset") >= 0) {
            throw file.at(1 + linesBefore(file, prolog.start("subset")))
                    .error("a DOCTYPE with declarations, such as entities, is not read; remove it");
        }
        return prolog.end();
    }

    private static int linesBefore(TextFile file, int offset) {
        return (int) file.text().chars().limit(offset).filter(c -> c == '\n').count();
    }

    static XmlElement parse(TextFile file) {
        int offset = rootOffset(file);
        int skipped = linesBefore(file, offset);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        String body = file.text().substring(offset);
        // The JDK's parser fails with no position on a DOCTYPE inside an element.
        body = body.replace("<!DOCTYPE", "<! DOCTYPE");
        try {
            return root(factory.createXMLStreamReader(new StringReader(body)), file, skipped);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            throw file.at(skipped + line)
                    .error("not valid XML: "
                            + POSITION.matcher(String.valueOf(e.getMessage())).replaceFirst(""));
        }
    }

    private static XmlElement root(XMLStreamReader xml, TextFile file, int skipped) throws XMLStreamException {
        Deque<Open> open = new ArrayDeque<>();
        open.push(new Open(file.at(0), Map.of(), new StringBuilder(), new ArrayList<>()));
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Location location = file.at(skipped + xml.getLocation().getLineNumber());
                if (open.size() > FileLimits.MAX_DEPTH) {
                    throw location.error("elements are nested over " + FileLimits.MAX_DEPTH + " deep");
                }
                open.push(new Open(location, attributes(xml), new StringBuilder(), new ArrayList<>()));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                Open done = open.pop();
                String name = xml.getLocalName();
                open.element()
                        .children()
                        .add(new XmlElement(
                                done.location(),
                                name.substring(name.indexOf(':') + 1),
                                done.attributes(),
                                done.text().toString().strip(),
                                List.copyOf(done.children())));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                open.element().text().append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return open.element().children().get(0);
    }

    private static Map<String, String> attributes(XMLStreamReader xml) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return Map.copyOf(attributes);
    }
}
