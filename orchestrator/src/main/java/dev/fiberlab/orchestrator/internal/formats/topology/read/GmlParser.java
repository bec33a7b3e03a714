package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.FileLimits;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.ValueTree;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * The syntax of GML: keys, each with a word, a string or a block of more keys. JGraphT's importer gives no line for an
 * entry and takes only whole numbers as ids.
 */
final class GmlParser {
    private static final Pattern TOKEN = Pattern.compile("#[^\\n]*+|[\\[\\]]|\"[^\"]*+\"?|[^\\s\\[\\]\"]++");
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][^\"]*+");

    /** What NetworkX writes for a missing number, for an empty list, and ahead of a list of one. */
    private static final Set<String> NO_VALUE = Set.of("NAN", "\"[]\"", "\"_networkx_list_start\"");

    private final TextFile file;
    private final Matcher tokens;
    private int line = 1;
    private int counted;

    private GmlParser(TextFile file) {
        this.file = file;
        tokens = TOKEN.matcher(file.text());
    }

    static YamlValue parse(TextFile file) {
        return new GmlParser(file).block(file.at(1), 0).build();
    }

    private ValueTree block(Location start, int depth) {
        if (depth > FileLimits.MAX_DEPTH) {
            throw start.error("blocks are nested over " + FileLimits.MAX_DEPTH + " deep");
        }
        var block = new ValueTree(start);
        for (String key = next(); !key.equals(depth == 0 ? "" : "]"); key = next()) {
            Location at = file.at(line);
            if (key.isEmpty()) {
                throw at.error("the file ends inside the block from line " + start.line() + "; a ']' is missing");
            }
            if (!KEY.matcher(key).matches()) {
                throw at.error("expected a key, but found " + Names.quote(key));
            }
            String value = next();
            if (value.isEmpty() || value.equals("]")) {
                throw at.error("the key " + Names.quote(key) + " has no value");
            }
            if (value.equals("[")) {
                block.add(Attributes.fold(key), block(at, depth + 1));
            } else if (!NO_VALUE.contains(value)) {
                block.add(at, key, value.startsWith("\"") ? unquote(at, value) : value);
            }
        }
        return block;
    }

    private static String unquote(Location at, String string) {
        if (string.length() < 2 || !string.endsWith("\"")) {
            throw at.error("a string has no closing quote");
        }
        String text = string.substring(1, string.length() - 1);
        try {
            return text.contains("&") ? StringEscapeUtils.unescapeHtml4(text.replace("&apos;", "'")) : text;
        } catch (IllegalArgumentException e) {
            throw at.error(Names.quote(text) + " refers to a character that does not exist");
        }
    }

    /** Empty at the end of the file. */
    private String next() {
        while (tokens.find()) {
            for (; counted < tokens.start(); counted++) {
                line += file.text().charAt(counted) == '\n' ? 1 : 0;
            }
            if (file.text().charAt(counted) != '#') {
                return tokens.group();
            }
        }
        return "";
    }
}
