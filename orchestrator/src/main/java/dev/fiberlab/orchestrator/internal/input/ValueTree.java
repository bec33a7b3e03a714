package dev.fiberlab.orchestrator.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Builds a mapping from a file in another syntax, to be read as YAML and JSON are. A repeated key makes a list. */
public final class ValueTree {
    public static final int MAX_DEPTH = 200;

    private static final int[] NO_SNIPPET = {};

    private final Location location;
    private final Map<String, List<Node>> entries = new LinkedHashMap<>();

    public ValueTree(Location location) {
        this.location = location;
    }

    /** Text that is wrapped over several lines becomes one line. */
    public void add(Location at, String key, String text) {
        String line = text.contains("\n") ? text.lines().map(String::strip).collect(Collectors.joining(" ")) : text;
        add(key, scalar(line, mark(at)));
    }

    public void add(String key, ValueTree finished) {
        add(key, finished.mapping());
    }

    private void add(String key, Node value) {
        entries.computeIfAbsent(key.strip(), absent -> new ArrayList<>(1)).add(value);
    }

    public YamlValue build() {
        return new YamlValue(location.file(), "the file", mapping());
    }

    private MappingNode mapping() {
        List<NodeTuple> pairs = new ArrayList<>();
        entries.forEach((key, values) -> {
            Optional<Mark> mark = values.get(0).getStartMark();
            pairs.add(new NodeTuple(
                    scalar(key, mark),
                    values.size() == 1
                            ? values.get(0)
                            : new SequenceNode(Tag.SEQ, true, values, FlowStyle.FLOW, mark, mark)));
        });
        return new MappingNode(Tag.MAP, true, pairs, FlowStyle.FLOW, mark(location), mark(location));
    }

    private static Node scalar(String text, Optional<Mark> mark) {
        return new ScalarNode(Tag.STR, true, text, ScalarStyle.DOUBLE_QUOTED, mark, mark);
    }

    private static Optional<Mark> mark(Location at) {
        return Optional.of(new Mark(at.file(), 0, at.line() - 1, 0, NO_SNIPPET, 0));
    }
}
