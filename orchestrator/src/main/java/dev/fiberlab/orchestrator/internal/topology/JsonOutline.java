package dev.fiberlab.orchestrator.internal.topology;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.fiberlab.orchestrator.internal.input.BadInputException;
import dev.fiberlab.orchestrator.internal.input.Limits;
import dev.fiberlab.orchestrator.internal.input.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One strict pass over a JSON object. The YAML parser, which knows each value's line, would let {@code 12,5} pass as 12.
 *
 * @param keys in lower case, up to the fault: those at the top, and as {@code list.key} those of the entries of its lists
 */
record JsonOutline(Set<String> keys, Optional<BadInputException> fault) {
    private static final JsonFactory JSON = JsonFactory.builder()
            // Python writes NaN for a missing number.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.MAX_DEPTH + 1)
                    .build())
            .build();

    /** The parser's remarks on its own settings and sources, which mean nothing to a user. */
    private static final Pattern JARGON =
            Pattern.compile("\\s*\\([^()]*(`|Source:|Feature).*|: enable `.*", Pattern.DOTALL);

    static JsonOutline of(TextFile file) {
        Set<String> keys = new HashSet<>();
        try (JsonParser parser = JSON.createParser(file.text())) {
            return new JsonOutline(keys, scan(file, parser, keys));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<BadInputException> scan(TextFile file, JsonParser parser, Set<String> keys)
            throws IOException {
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
            } while (!place.inRoot() && place.getNestingDepth() <= Limits.MAX_DEPTH);
            if (place.inRoot() && parser.nextToken() == null) {
                return Optional.empty();
            }
            cause = place.inRoot()
                    ? "more follows the end of the document"
                    : "it is nested over " + Limits.MAX_DEPTH + " deep";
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
