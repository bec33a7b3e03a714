package dev.fiberlab.orchestrator.internal.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads JSON as the YAML that it is, but several times as fast as a YAML parser does. */
final class JsonComposer {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    private JsonComposer() {}

    /** Empty if the text is not one JSON value. It may still be YAML in braces. */
    static Optional<YamlNode> compose(TextFile file) {
        try (JsonParser parser = JSON.createParser(file.text())) {
            parser.nextToken();
            YamlNode root = value(file, parser, 1);
            return parser.nextToken() == null ? Optional.of(root) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static YamlNode value(TextFile file, JsonParser parser, int depth) throws IOException {
        JsonToken token = parser.currentToken();
        int line = parser.currentTokenLocation().getLineNr();
        if (!token.isStructStart()) {
            return YamlNode.scalar(
                    line, parser.getText(), token != JsonToken.VALUE_STRING && token != JsonToken.FIELD_NAME, false);
        }
        YamlNode.checkDepth(file, line, depth);
        List<YamlNode> children = new ArrayList<>();
        while (!parser.nextToken().isStructEnd()) {
            children.add(value(file, parser, depth + 1));
        }
        return YamlNode.collection(line, children, token == JsonToken.START_OBJECT, false);
    }
}
