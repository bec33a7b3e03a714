package dev.fiberlab.orchestrator.internal.formats.topology.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.FileLimits;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One strict pass over a file that may be a JSON object, made when a reader first asks and shared by them all. The YAML
 * parser, which knows each value's line, would let {@code 12,5} pass as 12.
 */
final class JsonOutline {
    private static final JsonFactory JSON = JsonFactory.builder()
            // Python writes NaN for a missing number.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(FileLimits.MAX_DEPTH + 1)
                    .build())
            .build();

    /** The parser's remarks on its own settings and sources, which mean nothing to a user. */
    private static final Pattern JARGON =
            Pattern.compile("\\s*\\([^()]*(`|Source:|Feature).*|: enable `.*", Pattern.DOTALL);

    private final TextFile file;
    private final boolean isObject;
    private final Set<String> keys = new HashSet<>();
    private Optional<BadInputException> fault = Optional.empty();
    private boolean scanned;

    JsonOutline(TextFile file) {
        this.file = file;
        isObject = file.text().stripLeading().startsWith("{");
    }

    /** Whether the key may occur anywhere, which is far quicker to tell than where. */
    boolean mentions(String key) {
        return isObject && file.text().contains(key + '"');
    }

    /** In lower case, up to any fault: those at the top, and as {@code list.key} those of the entries of its lists. */
    Set<String> keys() {
        scanOnce();
        return keys;
    }

    /** The whole file, unless it is not strictly JSON. */
    YamlValue document() {
        scanOnce();
        if (fault.isPresent()) {
            throw fault.get();
        }
        return YamlValue.parse(file);
    }

    private void scanOnce() {
        if (isObject && !scanned) {
            scanned = true;
            try (JsonParser parser = JSON.createParser(file.text())) {
                fault = scan(parser);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private Optional<BadInputException> scan(JsonParser parser) throws IOException {
        String cause;
        try {
            JsonStreamContext place;
            do {
                JsonToken token = parser.nextToken();
                place = parser.getParsingContext();
                if (token == JsonToken.FIELD_NAME && place.getNestingDepth() == 1) {
                    keys.add(parser.currentName().toLowerCase(Locale.ROOT));
                } else if (token == JsonToken.FIELD_NAME && place.getNestingDepth() == 3) {
                    String list = place.getParent().getParent().getCurrentName();
                    keys.add((list + "." + parser.currentName()).toLowerCase(Locale.ROOT));
                }
            } while (!place.inRoot() && place.getNestingDepth() <= FileLimits.MAX_DEPTH);
            if (place.inRoot() && parser.nextToken() == null) {
                return Optional.empty();
            }
            cause = place.inRoot()
                    ? "more follows the end of the document"
                    : "it is nested over " + FileLimits.MAX_DEPTH + " deep";
        } catch (JsonProcessingException e) {
            // The parser fails on a bad value before it hands over the value's key.
            JsonStreamContext place = parser.getParsingContext();
            if (place.getNestingDepth() == 1 && place.hasCurrentName()) {
                keys.add(place.getCurrentName().toLowerCase(Locale.ROOT));
            }
            cause = JARGON.matcher(String.valueOf(e.getOriginalMessage())).replaceFirst("");
        }
        JsonLocation at = parser.currentLocation();
        return Optional.of(
                file.at(at.getLineNr()).error("not valid JSON at column " + at.getColumnNr() + ": " + cause));
    }
}
