package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Makes values of a YAML parser's events. It counts each alias as a copy, since a reader will walk it like one. */
final class YamlComposer {
    private static final int CHARACTERS_PER_VALUE = 32;

    private final TextFile file;
    private final Iterator<Event> events;
    private final Map<String, Measured> anchors = new HashMap<>();
    private long aliasedValues;

    /** A value with its size and its depth, as they would be with its aliases written out. */
    private record Measured(YamlNode datum, long values, int height) {}

    YamlComposer(TextFile file, Iterator<Event> events) {
        this.file = file;
        this.events = events;
    }

    List<YamlNode> documents() {
        List<YamlNode> documents = new ArrayList<>();
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent root) {
                documents.add(value(root, 0).datum());
            }
        }
        return documents;
    }

    private Measured value(NodeEvent event, int depth) {
        int line = event.getStartMark().map(YamlParser::line).orElse(0);
        if (event instanceof AliasEvent alias) {
            return follow(alias.getAlias().getValue(), line, depth);
        }
        Measured value = event instanceof ScalarEvent scalar
                ? new Measured(
                        YamlNode.scalar(line, scalar.getValue(), scalar.isPlain(), isOwn(scalar.getTag())),
                        1 + scalar.getValue().length() / CHARACTERS_PER_VALUE,
                        0)
                : collection((CollectionStartEvent) event, line, depth + 1);
        if (event.getAnchor().isPresent()) {
            anchors.put(event.getAnchor().get().getValue(), value);
        }
        return value;
    }

    private Measured collection(CollectionStartEvent start, int line, int depth) {
        YamlNode.checkDepth(file, line, depth);
        List<YamlNode> children = new ArrayList<>();
        long values = 1;
        int height = 0;
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            Measured child = value((NodeEvent) event, depth);
            children.add(child.datum());
            values += child.values();
            height = Math.max(height, child.height());
        }
        return new Measured(
                YamlNode.collection(line, children, start instanceof MappingStartEvent, isOwn(start.getTag())),
                values,
                height + 1);
    }

    private Measured follow(String name, int line, int depth) {
        Measured value = anchors.get(name);
        if (value == null) {
            throw file.at(line)
                    .error("not valid YAML: the alias " + Names.quote("*" + name)
                            + " names no value that ends before it; put a name that starts with '*' in quotes");
        }
        YamlNode.checkDepth(file, line, depth + value.height());
        aliasedValues += value.values();
        if (aliasedValues > FileLimits.MAX_ALIASED_VALUES) {
            throw file.at(line).error("the aliases stand for over " + FileLimits.MAX_ALIASED_VALUES + " values");
        }
        return value;
    }

    private static boolean isOwn(Optional<String> tag) {
        return tag.isPresent() && tag.get().startsWith("!") && tag.get().length() > 1;
    }
}
