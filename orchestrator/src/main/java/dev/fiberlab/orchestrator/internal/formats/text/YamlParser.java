package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Composes a file into YAML nodes, and turns syntax errors into one line each. */
final class YamlParser {
    private YamlParser() {}

    static YamlValue parse(TextFile file) {
        Optional<YamlNode> json =
                file.text().stripLeading().startsWith("{") ? JsonComposer.compose(file) : Optional.empty();
        if (json.isPresent()) {
            return new YamlValue(file.name(), "the file", json.get());
        }
        String text = file.text().indexOf('\t') < 0 ? file.text() : withoutTabs(file);
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new FailsafeSchema())
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 1)
                .build();
        List<YamlValue> documents = new ArrayList<>();
        try {
            for (YamlNode root :
                    new YamlComposer(file, new Parse(settings).parseString(text).iterator()).documents()) {
                documents.add(new YamlValue(file.name(), "the file", root));
            }
        } catch (MarkedYamlEngineException e) {
            String context = e.getContextMark()
                    .map(mark -> " (" + e.getContext() + " from line " + line(mark) + ")")
                    .orElse("");
            throw file.at(e.getProblemMark().map(YamlParser::line).orElse(0))
                    .error("not valid YAML: " + e.getProblem() + context
                            + (context.contains("block scalar")
                                    ? "; put a value that starts with '>' or '|' in quotes"
                                    : ""));
        } catch (ReaderException e) {
            int line = (int) text.substring(0, text.indexOf(e.getCodePoint()) + 1)
                    .lines()
                    .count();
            throw file.at(line).error(String.format("the control character U+%04X is not allowed", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw file.error("not valid YAML: " + e.getMessage());
        }
        documents.removeIf(YamlValue::isNull);
        if (documents.isEmpty()) {
            throw file.error("the file is empty, apart from comments");
        }
        if (documents.size() > 1) {
            throw documents.get(1).error("a second YAML document starts here; a file holds one");
        }
        return documents.get(0);
    }

    static int line(Mark mark) {
        return mark.getLine() + 1;
    }

    /** A tab counts as a space wherever its width cannot change the meaning. */
    private static String withoutTabs(TextFile file) {
        boolean json = file.text().stripLeading().startsWith("{");
        List<String> lines = file.text().lines().toList();
        for (int i = 0; i < lines.size() && !json; i++) {
            String content = lines.get(i).stripLeading();
            int tab = lines.get(i).indexOf('\t');
            if (tab >= 0
                    && tab < lines.get(i).length() - content.length()
                    && !content.isEmpty()
                    && !content.startsWith("#")) {
                throw file.at(i + 1).error("the line is indented with a tab; YAML needs spaces");
            }
        }
        return file.text().replace('\t', ' ');
    }
}
