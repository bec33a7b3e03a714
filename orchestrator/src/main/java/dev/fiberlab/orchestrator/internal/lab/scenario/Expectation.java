package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.path.internal.core.model.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A condition on a number in a run's report. */
public record Expectation(String path, Comparison comparison, double bound) {
    /** The numbers that can be checked, as keys of the report joined by dots. */
    public static final List<String> PATHS = Stream.of(
                    under(
                            "connections",
                            "requested",
                            "established",
                            "blocked",
                            "released",
                            "up",
                            "down",
                            "protected",
                            "unprotected"),
                    under(
                            "recovery",
                            "affected",
                            "restored",
                            "lost",
                            "departed",
                            "restored_after_repair",
                            "switched",
                            "reverted"),
                    under("capacity", "working", "backup"),
                    under(
                            "groups",
                            "requested",
                            "established",
                            "blocked",
                            "released",
                            "up",
                            "down",
                            "affected",
                            "restored",
                            "lost"),
                    under(
                                    "latency_ms",
                                    "computation",
                                    "setup",
                                    "teardown",
                                    "restoration",
                                    "group_setup",
                                    "group_restoration")
                            .flatMap(latency -> under(latency, "count", "p50", "p99", "max")),
                    Stream.of(
                            "setups_per_second", "convergence_ms", "crankbacks", "control_faults", "audit.violations"),
                    Stream.of(Scheme.values())
                            .flatMap(scheme -> under(
                                    "by_protection." + Choices.name(scheme),
                                    "requested",
                                    "established",
                                    "blocked",
                                    "affected",
                                    "restored",
                                    "lost")))
            .flatMap(paths -> paths)
            .toList();

    public enum Comparison {
        EQUAL("=="),
        UNEQUAL("!="),
        BELOW("<"),
        AT_MOST("<="),
        ABOVE(">"),
        AT_LEAST(">=");

        private final String symbol;

        Comparison(String symbol) {
            this.symbol = symbol;
        }

        private static Comparison parse(String text) {
            if (text.isEmpty() || text.equals("=")) {
                return EQUAL;
            }
            List<String> symbols =
                    Stream.of(values()).map(comparison -> comparison.symbol).toList();
            return values()[symbols.indexOf(Choices.oneOf(symbols, text))];
        }

        private boolean holds(double value, double bound) {
            return switch (this) {
                case EQUAL -> value == bound;
                case UNEQUAL -> value != bound;
                case BELOW -> value < bound;
                case AT_MOST -> value <= bound;
                case ABOVE -> value > bound;
                case AT_LEAST -> value >= bound;
            };
        }
    }

    /** For example {@code recovery.lost == 0}. */
    public String text() {
        return path + " " + condition();
    }

    /** Why the report does not meet this expectation. A figure that is null meets none. */
    public Optional<String> failure(JsonNode report) {
        JsonNode value = report.at("/" + path.replace('.', '/'));
        if (!value.isNumber() || !Double.isFinite(value.doubleValue())) {
            return Optional.of("expected " + text() + ", but the run has no such figure");
        }
        return comparison.holds(value.doubleValue(), bound)
                ? Optional.empty()
                : Optional.of("expected " + text() + ", but it is " + Numbers.format(value.doubleValue()));
    }

    /** Reads a mapping from paths to a condition or a list of them. */
    static List<Expectation> read(YamlMap map) {
        List<Expectation> expectations = new ArrayList<>();
        for (String path : map.keys()) {
            YamlValue conditions = map.get(path);
            if (!PATHS.contains(path)) {
                throw conditions.error(unknown(path));
            }
            if (conditions.list().isEmpty()) {
                throw conditions.error(path + ": expected a number, or a comparison such as \"<= 50\"");
            }
            conditions.list().forEach(condition -> expectations.add(condition.as(text -> parse(path, text))));
        }
        return expectations;
    }

    static ObjectNode toJson(List<Expectation> expectations) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        expectations.forEach(
                expectation -> json.withArrayProperty(expectation.path).add(expectation.condition()));
        return json;
    }

    private String condition() {
        return comparison.symbol + " " + Numbers.format(bound);
    }

    private static Expectation parse(String path, String text) {
        String condition = text.replace("≤", "<=").replace("≥", ">=");
        String bound = condition.replaceFirst("^[<>=!]+", "");
        String symbol = condition.substring(0, condition.length() - bound.length());
        return new Expectation(path, Comparison.parse(symbol), Numbers.decimal(bound.strip()));
    }

    private static String unknown(String path) {
        List<String> longer = PATHS.stream()
                .filter(known -> ("." + known + ".").contains("." + path + "."))
                .toList();
        return longer.isEmpty()
                ? Suggestions.unknown("report path", path, PATHS)
                : "the report path " + Names.quote(path) + " is not whole; did you mean " + Names.quote(longer.get(0))
                        + "?";
    }

    private static Stream<String> under(String parent, String... keys) {
        return Stream.of(keys).map(key -> parent + "." + key);
    }
}
