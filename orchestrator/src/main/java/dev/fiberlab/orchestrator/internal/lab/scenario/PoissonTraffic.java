package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.demands.Demand;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Poisson arrivals with exponential holding times. A connection that outlasts the duration stays up. */
record PoissonTraffic(double loadErlang, long holdingNanos, long durationNanos, boolean mixesProtection) {
    static final Setting<Double> LOAD = Setting.decimal("load", "ERLANG", 0, 1e9)
            .help("Offer Poisson traffic: the load of the whole network, in connections.");
    private static final Setting<Long> HOLDING =
            Setting.duration("holding", "1us", "8760h").orElse("1s").help("The mean holding time of that traffic.");
    private static final Setting<Long> DURATION =
            Setting.duration("duration", "1us", "8760h").orElse("10s").help("For how long that traffic arrives.");

    private static final Setting<String> PROTECTIONS = Setting.word("protections", "same", "mixed")
            .orElse("same")
            .help("Whether each request of that traffic draws its own protection and recovery level.");
    static final List<Setting<?>> SETTINGS = List.of(LOAD, HOLDING, DURATION, PROTECTIONS);

    /** Fills in what the user has not said of the traffic that goes with random faults. */
    static void addDefaultsForFaults(Settings settings, int connections, long spanNanos) {
        settings.addDefault(LOAD, Integer.toString(connections));
        settings.addDefault(HOLDING, "4s");
        settings.addDefault(DURATION, Durations.format(spanNanos));
        settings.addDefault(PROTECTIONS, settings.has(ProtectionSettings.PROTECTION) ? "same" : "mixed");
    }

    static Optional<PoissonTraffic> from(Settings settings) {
        if (!settings.has(LOAD)) {
            for (Setting<?> setting : SETTINGS) {
                if (settings.has(setting)) {
                    throw settings.error(
                            setting,
                            "has no effect without a load; give one with --load, or as 'load' under 'traffic'");
                }
            }
            return Optional.empty();
        }
        PoissonTraffic traffic = new PoissonTraffic(
                settings.get(LOAD),
                settings.get(HOLDING),
                settings.get(DURATION),
                settings.get(PROTECTIONS).equals("mixed"));
        if (traffic.loadErlang == 0) {
            throw settings.error(LOAD, "must be above 0");
        }
        double requests = traffic.loadErlang * traffic.durationNanos / traffic.holdingNanos;
        if (requests > ConnectionRequests.MAX) {
            throw settings.error(
                    LOAD,
                    "this traffic makes about " + Numbers.format(Math.rint(requests))
                            + " requests (load x duration / holding), and a run takes at most " + ConnectionRequests.MAX
                            + "; lower the load or the duration");
        }
        return Optional.of(traffic);
    }

    /** Each connect and then its disconnect, in order of arrival. */
    List<TimedAction> expand(RandomRequests draws, ConnectionRequests requests, SplittableRandom random) {
        List<TimedAction> actions = new ArrayList<>();
        double gapNanos = holdingNanos / loadErlang;
        for (double at = exponential(gapNanos, random); at < durationNanos; at += exponential(gapNanos, random)) {
            ServiceSpec spec = draws.draw(random);
            if (mixesProtection) {
                spec = new ServiceSpec(
                        spec.source(),
                        spec.target(),
                        spec.rate(),
                        requests.protections().draw(random));
            }
            ConnectionOrder order = requests.order(new Demand(spec));
            actions.add(new TimedAction((long) at, new Action.Connect(order)));
            double departure = at + exponential((double) holdingNanos, random);
            if (departure < durationNanos) {
                actions.add(new TimedAction((long) departure, new Action.Disconnect(order.id())));
            }
        }
        return actions;
    }

    private static double exponential(double mean, SplittableRandom random) {
        return -mean * StrictMath.log(1 - random.nextDouble());
    }
}
