package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** What users say of a noisy control channel. Files, options and the API share these parsers, and so their limits. */
public final class ImpairmentSettings {
    static final List<String> KEYS = List.of("loss", "delay", "duplication", "reordering");
    private static final long MAX_DELAY_NANOS = TimeUnit.MINUTES.toNanos(1);

    private ImpairmentSettings() {}

    /** {@code 0.05} or {@code 5%}. */
    public static double chance(String text) {
        String number = Names.normalize(text);
        try {
            return number.endsWith("%")
                    ? Numbers.decimal(number.substring(0, number.length() - 1), 0, 100) / 100
                    : Numbers.decimal(number, 0, 1);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "expected a chance from 0 to 1, or a percentage such as 5%, but found " + Names.quote(text));
        }
    }

    public static long delayNanos(String text) {
        long nanos = Durations.parseNanos(text);
        if (nanos > MAX_DELAY_NANOS) {
            throw new BadInputException(Names.quote(text) + " is longer than a minute");
        }
        return nanos;
    }

    /** With no effect stated, the channel is lost. */
    public static ChannelImpairment of(
            Optional<Double> loss,
            Optional<Long> delayNanos,
            Optional<Double> duplication,
            Optional<Double> reordering) {
        return loss.isEmpty() && delayNanos.isEmpty() && duplication.isEmpty() && reordering.isEmpty()
                ? ChannelImpairment.SILENCE
                : new ChannelImpairment(
                        loss.orElse(0.0), delayNanos.orElse(0L), duplication.orElse(0.0), reordering.orElse(0.0));
    }

    static ChannelImpairment read(YamlMap map) {
        return of(
                map.find("loss", ImpairmentSettings::chance),
                map.find("delay", ImpairmentSettings::delayNanos),
                map.find("duplication", ImpairmentSettings::chance),
                map.find("reordering", ImpairmentSettings::chance));
    }

    static ObjectNode write(ChannelImpairment noise, ObjectNode json) {
        return json.put("loss", noise.loss())
                .put("delay", Durations.format(noise.delayNanos()))
                .put("duplication", noise.duplication())
                .put("reordering", noise.reordering());
    }
}
