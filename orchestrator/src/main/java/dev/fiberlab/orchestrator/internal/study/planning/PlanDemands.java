package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.orchestrator.internal.formats.demands.Demand;
import dev.fiberlab.orchestrator.internal.formats.demands.DemandScaling;
import dev.fiberlab.orchestrator.internal.formats.demands.Volumes;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.RecoveryLevel;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.lab.scenario.RandomRequests;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The demands of a plan: from a file, from the network's own file, or drawn from the seed. */
final class PlanDemands {
    static final String FROM_REPORT = "from the earlier report";

    private static final int MAX = 1_000_000;
    private static final Pattern RANGE = Pattern.compile("\\s*([\\d.]+)\\s*%?\\s*-\\s*([\\d.]+)\\s*%\\s*");

    private record Shares(double lowPercent, double highPercent) {}

    private static final Setting<Integer> REQUESTS =
            Setting.integer("requests", 1, MAX).help("Draw this many demands between random pairs of nodes.");
    private static final Setting<Integer> UNITS =
            Setting.integer("units", 1, MAX).help("Draw demands until they add up to this many traffic units.");
    private static final Setting<Shares> RATE_RANGE = Setting.of(
                    "rate_range",
                    "LOW-HIGH%",
                    PlanDemands::parseShares,
                    shares -> TextNode.valueOf(
                            Numbers.format(shares.lowPercent()) + "-" + Numbers.format(shares.highPercent()) + "%"))
            .help("Draw rates evenly from these shares of a wavelength, such as 10-75%, and not from --rates.");

    private static final List<Setting<?>> OF_DRAWS = List.of(REQUESTS, UNITS, EngineSettings.RATES, RATE_RANGE);
    static final List<Setting<?>> SETTINGS =
            Setting.join(List.of(OF_DRAWS, List.of(DemandScaling.SETTING, Rates.LINE_RATE)));

    final List<Demand> all = new ArrayList<>();
    final String origin;

    private final Topology topology;
    private final Settings settings;
    private final ProtectionSettings protections;

    PlanDemands(PlanArguments arguments, YamlMap earlier, LoadedTopology network, Consumer<String> warnings) {
        topology = network.topology();
        settings = arguments.settings();
        protections = new ProtectionSettings(settings, List.of());
        boolean drawn = OF_DRAWS.stream().anyMatch(settings::has);
        if (arguments.demands() != null) {
            OF_DRAWS.stream().filter(settings::has).findFirst().ifPresent(setting -> {
                throw settings.error(setting, "is for random demands, and cannot go with --demands");
            });
            TextFile file = TextFile.read(arguments.demands(), warnings);
            origin = add(Volumes.read(file, network, settings, warnings), "from " + file.name(), warnings);
        } else if (!drawn && earlier.find("demands").isPresent()) {
            origin = add(Volumes.of(earlier.list("demands"), topology), FROM_REPORT, warnings);
        } else if (!drawn && !network.demands().isEmpty()) {
            origin = add(Volumes.of(network), "from the network's file", warnings);
        } else {
            draw();
            origin = "drawn with seed " + settings.get(EngineSettings.SEED);
        }
    }

    private String add(Volumes volumes, String source, Consumer<String> warnings) {
        var scale = new DemandScaling(volumes, settings, topology.capacity(), warnings);
        RecoveryLevel level = settings.get(ProtectionSettings.RECOVERY_LEVEL);
        for (DemandScaling.Part part : scale.parts()) {
            RecoveryLevel own = part.volume().level(protections);
            if (own != null && own != level) {
                throw part.volume()
                        .location()
                        .error("recovery_level: a plan has one level, which is " + Choices.name(level)
                                + "; --recovery-level sets it");
            }
            all.add(part.volume().demand(part.rate(), protections));
        }
        return source + scale.description();
    }

    private void draw() {
        if (settings.has(DemandScaling.SETTING)) {
            throw settings.error(DemandScaling.SETTING, "is for the demands of a file, and these are drawn at random");
        }
        refuseBoth(REQUESTS, UNITS);
        refuseBoth(EngineSettings.RATES, RATE_RANGE);
        if (!settings.has(UNITS)) {
            settings.addDefault(
                    REQUESTS, Integer.toString(Math.min(10 * topology.nodes().size(), 2000)));
        }
        Optional<Shares> shares = settings.find(RATE_RANGE);
        var draws = new RandomRequests(
                topology,
                shares.isPresent() ? List.of(1) : EngineSettings.rates(settings, topology.capacity()),
                protections.byDefault());
        draws.requirePairs(settings, settings.has(UNITS) ? UNITS : REQUESTS);
        var random = new SplittableRandom(settings.get(EngineSettings.SEED));
        int count = settings.find(REQUESTS).orElse(MAX);
        for (long left = settings.find(UNITS).map(Long::valueOf).orElse(Long.MAX_VALUE);
                left > 0 && all.size() < count; ) {
            ServiceSpec request = draws.draw(random);
            int rate = (int)
                    Math.min(left, shares.map(range -> rate(range, random)).orElse(request.rate()));
            all.add(new Demand(request.withRate(rate)));
            left -= rate;
        }
    }

    private void refuseBoth(Setting<?> one, Setting<?> other) {
        if (settings.has(one) && settings.has(other)) {
            throw settings.error(other, "cannot go with " + one.option());
        }
    }

    private int rate(Shares range, RandomGenerator random) {
        int low = (int) Math.max(1, Math.ceil(range.lowPercent() * topology.capacity() / 100));
        int high = (int) (range.highPercent() * topology.capacity() / 100);
        if (high < low) {
            throw settings.error(
                    RATE_RANGE, "holds no whole number of units when a wavelength has " + topology.capacity());
        }
        return random.nextInt(low, high + 1);
    }

    private static Shares parseShares(String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            throw new BadInputException("expected a range such as 10-75%, but found " + Names.quote(text));
        }
        double low = Numbers.decimal(range.group(1), 0, 100);
        return new Shares(low, Numbers.decimal(range.group(2), low, 100));
    }
}
