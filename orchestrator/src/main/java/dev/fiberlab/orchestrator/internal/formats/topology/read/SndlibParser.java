package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.DemandEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.LinkEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.NodeEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of SNDlib's native format: named sections of words and parentheses, with {@code #} comments. */
final class SndlibParser {
    private static final Pattern TOKEN = Pattern.compile("#.*|[()]|[^\\s()]+");
    private static final Pattern FILE_TYPE = Pattern.compile("type: *(\\w+)");
    private static final Pattern META_ATTRIBUTE = Pattern.compile("\\s*\\w+\\s*=.*");
    private static final List<String> SECTIONS = List.of("META", "NODES", "LINKS", "DEMANDS", "ADMISSIBLE_PATHS");
    private static final List<String> LINK_FIELDS =
            List.of("installed capacity", "capacity cost", "routing cost", "setup cost");

    private final Deque<Token> tokens = new ArrayDeque<>();
    private final Location end;

    private record Token(Location location, String text) {}

    private SndlibParser(TextFile file) {
        List<String> lines = file.text().lines().toList();
        end = file.at(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            Location location = file.at(i + 1);
            String line = lines.get(i);
            if (line.stripLeading().startsWith("?")) {
                Matcher type = FILE_TYPE.matcher(line);
                if (type.find() && !type.group(1).equalsIgnoreCase("network")) {
                    throw location.error("this is an SNDlib " + type.group(1) + " file, not a network");
                }
            } else if (!META_ATTRIBUTE.matcher(line).matches()) {
                // META's attributes are free text, where parentheses need not pair up.
                TOKEN.matcher(line)
                        .results()
                        .filter(match -> !match.group().startsWith("#"))
                        .forEach(match -> tokens.add(new Token(location, match.group())));
            }
        }
    }

    static NetworkEntries parse(TextFile file) {
        return new SndlibParser(file).sections();
    }

    private NetworkEntries sections() {
        List<NodeEntry> nodes = new ArrayList<>();
        List<LinkEntry> links = new ArrayList<>();
        List<DemandEntry> demands = new ArrayList<>();
        while (!tokens.isEmpty()) {
            switch (word("section", text -> Choices.oneOf(SECTIONS, text))) {
                case "NODES" -> nodes.addAll(entries(this::node));
                case "LINKS" -> links.addAll(entries(this::link));
                case "DEMANDS" -> demands.addAll(entries(this::demand));
                default -> skipGroup();
            }
        }
        return new NetworkEntries(nodes, links, demands);
    }

    private <T> List<T> entries(Function<Location, T> entry) {
        List<T> entries = new ArrayList<>();
        expect("(");
        while (!accept(")")) {
            entries.add(entry.apply(peek().location()));
        }
        return entries;
    }

    private NodeEntry node(Location location) {
        String id = word("node id", Names::id);
        Point point = null;
        if (accept("(") && !accept(")")) {
            point = new Point(word("longitude", Numbers::decimal), word("latitude", Numbers::decimal));
            expect(")");
        }
        return new NodeEntry(location, id, point);
    }

    private LinkEntry link(Location location) {
        String id = word("link id", Names::id);
        expect("(");
        LinkEntry link = new LinkEntry(location, id, word("source", Names::id), word("target", Names::id), null, false);
        expect(")");
        LINK_FIELDS.forEach(field -> word(field, Numbers::decimal));
        expect("(");
        while (!accept(")")) {
            word("module", Numbers::decimal);
        }
        return link;
    }

    private DemandEntry demand(Location location) {
        word("demand id", Names::id);
        expect("(");
        String source = word("source", Names::id);
        String target = word("target", Names::id);
        expect(")");
        word("routing unit", Numbers::decimal);
        double value = word("demand value", Numbers::decimal);
        if (value < 0) {
            throw location.error("a demand value cannot be negative");
        }
        if (!accept("UNLIMITED")) {
            word("path length limit", Numbers::decimal);
        }
        return new DemandEntry(location, source, target, value);
    }

    private void skipGroup() {
        expect("(");
        for (int depth = 1; depth > 0; ) {
            if (accept("(")) {
                depth++;
            } else if (accept(")")) {
                depth--;
            } else {
                tokens.remove();
            }
        }
    }

    private <T> T word(String field, Function<String, T> parser) {
        Token token = peek();
        if (accept("(") || accept(")")) {
            throw token.location().error("expected the " + field + ", but found '" + token.text() + "'");
        }
        tokens.remove();
        return token.location().parse(field, token.text(), parser);
    }

    private void expect(String text) {
        if (!accept(text)) {
            throw peek().location().error("expected '" + text + "', but found " + Names.quote(peek().text()));
        }
    }

    private boolean accept(String text) {
        boolean found = peek().text().equalsIgnoreCase(text);
        if (found) {
            tokens.remove();
        }
        return found;
    }

    private Token peek() {
        if (tokens.isEmpty()) {
            throw end.error("the file ends inside a section; a ')' is missing");
        }
        return tokens.element();
    }
}
