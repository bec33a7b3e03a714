package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The protocol's timers. Defaults grow to suit the network's delays, and values that cannot work are refused. */
final class TimerSettings {
    private static final long MILLISECOND = TimeUnit.MILLISECONDS.toNanos(1);
    private static final String DAY = "24h";
    /** For the timers whose defaults are multiples of the others. */
    private static final String YEAR = "8760h";

    private static final Setting<Long> HELLO = Setting.duration("hello", "1ms", DAY)
            .orElse(Durations.format(Timers.DEFAULTS.helloNanos()))
            .help("Between Hellos.");
    private static final Setting<Long> DEAD =
            growing("dead", "Silence before a control channel is down.", Timers.DEFAULTS.deadNanos());
    private static final Setting<Long> RETRANSMIT =
            growing("retransmit", "Before an unacknowledged message is sent again.", Timers.DEFAULTS.retransmitNanos());
    private static final Setting<Long> PACING = Setting.duration("pacing", "0", DAY)
            .orElse(Durations.format(Timers.DEFAULTS.pacingNanos()))
            .help("How long changes in availability gather before they are flooded.");
    private static final Setting<Long> LSA_REFRESH = Setting.duration("lsa_refresh", "10s", DAY)
            .orElse(Durations.format(Timers.DEFAULTS.lsaRefreshNanos()))
            .help("Between renewals of an advertisement.");
    private static final Setting<Long> STATE_REFRESH = Setting.duration("state_refresh", "1ms", DAY)
            .orElse(Durations.format(Timers.DEFAULTS.stateRefreshNanos()))
            .help("Between refreshes of signaling state.");
    private static final Setting<Long> SETUP_TIMEOUT =
            growing("setup_timeout", "Before a head end gives up an attempt.", Timers.DEFAULTS.setupTimeoutNanos());
    private static final Setting<Integer> CRANKBACKS = Setting.integer("crankbacks", 0, 1000)
            .orElse(Integer.toString(Timers.DEFAULTS.crankbacks()))
            .help("Routes to try after a failed one.");

    private static final Setting<Long> WAIT_TO_RESTORE = Setting.duration("wait_to_restore", "0", DAY)
            .orElse(Durations.format(Timers.DEFAULTS.waitToRestoreNanos()))
            .help("After a repair, before traffic returns to its home route.");
    static final List<Setting<?>> ALL = List.of(
            HELLO, DEAD, RETRANSMIT, PACING, LSA_REFRESH, STATE_REFRESH, SETUP_TIMEOUT, CRANKBACKS, WAIT_TO_RESTORE);

    /** The one-way delays of the longest link and across the network, and the time of a cross-connect. */
    record Delays(long linkNanos, long diameterNanos, long switchNanos) {}

    private TimerSettings() {}

    static Timers resolve(Settings settings, Delays delays, Consumer<String> warnings) {
        long hello = settings.get(HELLO);
        long pacing = settings.get(PACING);
        if (pacing > 0 && pacing < MILLISECOND) {
            throw settings.error(PACING, "must be 0 or at least 1ms, but is " + Durations.format(pacing));
        }
        Timers standard = Timers.DEFAULTS;
        long hellosMissed = standard.deadNanos() / standard.helloNanos();
        grow(settings, DEAD, Math.max(standard.deadNanos(), hellosMissed * hello), hello + 2 * delays.linkNanos());
        grow(settings, RETRANSMIT, standard.retransmitNanos(), delays.diameterNanos() * 5 / 2);
        grow(
                settings,
                SETUP_TIMEOUT,
                standard.setupTimeoutNanos(),
                10 * delays.diameterNanos() + 20 * delays.switchNanos() + pacing);

        shortfall(settings, DEAD, 2 * hello, "twice the hello interval")
                .or(() -> shortfall(settings, DEAD, 2 * delays.linkNanos(), "the round trip of the longest link"))
                .ifPresent(cause -> {
                    throw settings.error(DEAD, cause + ", so working links would be declared down");
                });
        shortfall(settings, RETRANSMIT, 2 * delays.diameterNanos(), "a round trip across the network")
                .ifPresent(cause -> warnings.accept(
                        settings.describe(RETRANSMIT, cause + ", so messages may be sent again needlessly")));
        shortfall(
                        settings,
                        SETUP_TIMEOUT,
                        2 * delays.diameterNanos() + delays.switchNanos(),
                        "a round trip across the network plus the switch time")
                .ifPresent(cause ->
                        warnings.accept(settings.describe(SETUP_TIMEOUT, cause + ", so long routes will time out")));
        shortfall(settings, STATE_REFRESH, delays.diameterNanos() / 2, "half the delay across the network")
                .ifPresent(cause -> warnings.accept(settings.describe(
                        STATE_REFRESH, cause + ", so working paths may expire when a cut reroutes their refreshes")));
        return new Timers(
                hello,
                settings.get(DEAD),
                settings.get(RETRANSMIT),
                pacing,
                settings.get(LSA_REFRESH),
                settings.get(STATE_REFRESH),
                settings.get(SETUP_TIMEOUT),
                settings.get(CRANKBACKS),
                settings.get(WAIT_TO_RESTORE));
    }

    private static Setting<Long> growing(String key, String help, long standardNanos) {
        return Setting.duration(key, "1ms", YEAR)
                .help(help + " Default: " + Durations.format(standardNanos) + ", or more if delays need it.");
    }

    /** The default is the standard value or, if that is more, the first whole millisecond above the need. */
    private static void grow(Settings settings, Setting<Long> timer, long standardNanos, long neededNanos) {
        settings.addDefault(
                timer, Durations.format(Math.max(standardNanos, (neededNanos / MILLISECOND + 1) * MILLISECOND)));
    }

    private static Optional<String> shortfall(Settings settings, Setting<Long> timer, long leastNanos, String least) {
        return Optional.of(settings.get(timer))
                .filter(nanos -> nanos < leastNanos)
                .map(nanos ->
                        Durations.format(nanos) + " is less than " + least + " (" + Durations.format(leastNanos) + ")");
    }
}
