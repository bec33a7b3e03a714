package dev.fiberlab.orchestrator.internal.formats.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings of path computation and of the requests that it serves, with or without a lab. */
public final class EngineSettings {
    public static final Policy DEFAULT_POLICY = Policy.BALANCED;

    public static final Setting<Long> SEED = Setting.of(
                    "seed", "N", text -> Numbers.longInteger(text, Long.MIN_VALUE, Long.MAX_VALUE), LongNode::valueOf)
            .orElse("1")
            .help("The source of all randomness.");
    /** Checked against a {@link AlgorithmCatalog}, since plugins add names. */
    public static final Setting<String> ALGORITHM = name("algorithm")
            .orElse(Algorithm.CGSP.id())
            .help("How routes are found: "
                    + String.join(", ", AlgorithmCatalog.builtIn().algorithmNames()) + " or a plugin's.");

    public static final Setting<String> POLICY = name("policy")
            .orElse(DEFAULT_POLICY.id())
            .help("What a route minimizes: "
                    + String.join(", ", AlgorithmCatalog.builtIn().policyNames()) + " or a plugin's.");
    public static final Setting<Integer> K = Setting.integer("k", 1, 1000)
            .orElse("3")
            .help("Partial routes that cgsp keeps at a vertex, or fixed routes that ksp-ff tries.");
    public static final Setting<WavelengthAssignment> ASSIGNMENT = Setting.of(
                    "assignment",
                    "RULE",
                    text -> Choices.parse(List.of(WavelengthAssignment.values()), text),
                    rule -> TextNode.valueOf(Choices.name(rule)))
            .orElse("first-fit")
            .help("Which free wavelength a new lightpath takes: "
                    + Stream.of(WavelengthAssignment.values())
                            .map(Choices::name)
                            .collect(Collectors.joining(", ")) + ".");
    public static final Setting<Boolean> PRUNING =
            Setting.onByDefault("pruning").help("Let cgsp keep dominated paths.");
    public static final Setting<Boolean> REGENERATION = Setting.onByDefault("regeneration")
            .help("Forbid cgsp to end one new lightpath and start the next at the same node.");

    private static final Pattern UNITS_OR_DECIMAL_COMMA = Pattern.compile("(?i)(^|,)\\s*\\d+,\\d+ ?[kMGT]");
    private static final List<Integer> DEFAULT_RATES = List.of(1, 4, 16);
    public static final Setting<List<String>> RATES = Setting.of(
                    "rates", "N,N,...", EngineSettings::parseRates, EngineSettings::ratesToJson)
            .help(
                    "Rates of random requests, in units or such as OC-12, drawn in proportion to 1/rate. Default: those of 1,4,16 that fit.");

    /** All but the seed, which a file has at its top. */
    public static final List<Setting<?>> ALL = List.of(
            ALGORITHM,
            POLICY,
            K,
            ASSIGNMENT,
            PRUNING,
            REGENERATION,
            RATES,
            Rates.LINE_RATE,
            ProtectionSettings.PROTECTION,
            ProtectionSettings.RECOVERY_LEVEL,
            ProtectionSettings.DISJOINT);

    private EngineSettings() {}

    /** The rates of random requests, in rising order. Adds the default to {@code settings}. */
    public static List<Integer> rates(Settings settings, int capacity) {
        settings.addDefault(
                RATES,
                DEFAULT_RATES.stream()
                        .filter(rate -> rate <= capacity)
                        .map(String::valueOf)
                        .collect(Collectors.joining(",")));
        return settings.get(RATES, rates -> {
            Set<Integer> units = new TreeSet<>();
            for (String rate : rates) {
                int each = new Rates(capacity, settings).units(rate);
                if (!units.add(each)) {
                    throw new BadInputException("the rate " + each + " is given twice, once as " + rate);
                }
            }
            return List.copyOf(units);
        });
    }

    private static Setting<String> name(String key) {
        return Setting.of(key, "NAME", Choices::fold, TextNode::valueOf);
    }

    private static List<String> parseRates(String text) {
        if (UNITS_OR_DECIMAL_COMMA.matcher(text).find()) {
            throw new BadInputException(
                    Names.quote(text) + " may have a decimal comma; write 2.5G for one rate, or '2, 5G' for two");
        }
        // Among plain numbers, this is their rising order.
        Set<String> rates =
                new TreeSet<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        for (String rate : text.split(",", -1)) {
            if (!rates.add(Rates.spelling(rate))) {
                throw new BadInputException("the rate " + rate.strip() + " is given twice");
            }
        }
        return List.copyOf(rates);
    }

    private static JsonNode ratesToJson(List<String> rates) {
        ArrayNode json = JsonNodeFactory.instance.arrayNode();
        rates.forEach(rate ->
                json.add(Rates.isNamed(rate) ? TextNode.valueOf(rate) : IntNode.valueOf(Integer.parseInt(rate))));
        return json;
    }
}
