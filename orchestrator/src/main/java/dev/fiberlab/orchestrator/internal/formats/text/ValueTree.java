package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Builds a mapping from a file in another syntax, to be read as YAML and JSON are. A repeated key makes a list. */
public final class ValueTree {
    private final Location location;
    private final Map<String, List<YamlNode>> entries = new LinkedHashMap<>();

    public ValueTree(Location location) {
        this.location = location;
    }

    /** Text that is wrapped over several lines becomes one line. */
    public void add(Location at, String key, String text) {
        String line = text.contains("\n") ? text.lines().map(String::strip).collect(Collectors.joining(" ")) : text;
        add(key, YamlNode.scalar(at.line(), line, false, false));
    }

    public void add(String key, ValueTree finished) {
        add(key, finished.mapping());
    }

    private void add(String key, YamlNode value) {
        entries.computeIfAbsent(key.strip(), absent -> new ArrayList<>(1)).add(value);
    }

    public YamlValue build() {
        return new YamlValue(location.file(), "the file", mapping());
    }

    private YamlNode mapping() {
        List<YamlNode> pairs = new ArrayList<>();
        entries.forEach((key, values) -> {
            int line = values.get(0).line();
            pairs.add(YamlNode.scalar(line, key, false, false));
            pairs.add(values.size() == 1 ? values.get(0) : YamlNode.collection(line, values, false, false));
        });
        return YamlNode.collection(location.line(), pairs, true, false);
    }
}
