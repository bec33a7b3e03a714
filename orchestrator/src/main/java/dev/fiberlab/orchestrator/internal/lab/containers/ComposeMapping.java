package dev.fiberlab.orchestrator.internal.lab.containers;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.comments.CommentLine;
import org.snakeyaml.engine.v2.comments.CommentType;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * A mapping of a Compose or stack file. Text stays text: it is always quoted, since the older Compose reads YAML 1.1,
 * where {@code no} is a boolean, and each {@code $} is doubled, since Compose would expand it.
 */
final class ComposeMapping {
    private final MappingNode node;
    private List<CommentLine> nextComments = new ArrayList<>();

    private ComposeMapping(FlowStyle style) {
        node = new MappingNode(Tag.MAP, new ArrayList<>(), style);
    }

    /** With a line for each key. */
    static ComposeMapping block() {
        return new ComposeMapping(FlowStyle.BLOCK);
    }

    /** On one line. */
    static ComposeMapping inline() {
        return new ComposeMapping(FlowStyle.FLOW);
    }

    /** One that is used more than once needs a name. It is written out where it is used first. */
    ComposeMapping anchor(String name) {
        node.setAnchor(Optional.of(new Anchor(name)));
        return this;
    }

    /** Takes on the entries of a mapping that has an {@link #anchor}. */
    ComposeMapping merge(ComposeMapping shared) {
        return put("<<", shared);
    }

    /** Stands above the next key. */
    ComposeMapping comment(String line) {
        nextComments.add(new CommentLine(Optional.empty(), Optional.empty(), " " + line, CommentType.BLOCK));
        return this;
    }

    /** The value is text, an integer, a boolean, a mapping or a list of those. */
    ComposeMapping put(String key, Object value) {
        var name = new ScalarNode(Tag.STR, key, ScalarStyle.PLAIN);
        name.setBlockComments(nextComments);
        nextComments = new ArrayList<>();
        node.getValue().add(new NodeTuple(name, toNode(value)));
        return this;
    }

    private static Node toNode(Object value) {
        if (value instanceof ComposeMapping mapping) {
            return mapping.node;
        } else if (value instanceof List<?> list) {
            return new SequenceNode(
                    Tag.SEQ, list.stream().map(ComposeMapping::toNode).toList(), FlowStyle.FLOW);
        } else if (value instanceof String text) {
            return new ScalarNode(
                    Tag.STR,
                    text.replace("$", "$$"),
                    text.contains("\n") ? ScalarStyle.LITERAL : ScalarStyle.DOUBLE_QUOTED);
        }
        return new ScalarNode(value instanceof Boolean ? Tag.BOOL : Tag.INT, value.toString(), ScalarStyle.PLAIN);
    }

    String toYaml() {
        class Text extends StringWriter implements StreamDataWriter {}
        var text = new Text();
        new Dump(DumpSettings.builder()
                        .setDumpComments(true)
                        .setSplitLines(false)
                        .setWidth(Integer.MAX_VALUE)
                        .setAnchorGenerator(shared -> shared.getAnchor().orElseThrow())
                        .build())
                .dumpNode(node, text);
        return text.toString();
    }
}
