package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The offered loads of a sweep, in Erlang. */
final class Loads {
    static final Setting<List<Double>> SETTING = Setting.of("load", "ERLANG,...", Loads::parse, Loads::toJson)
            .help("Offered loads of the whole network, in connections or groups; FROM:TO:STEP is a range."
                    + " Default: three that suit the network.");

    private static final int MAX_COUNT = 1000;
    /** The default warm-up is then 300 million requests for each replication. */
    private static final double MAX_ERLANG = 1e7;
    /** A circuit with its lightpath handles, and its slot in an array that doubles. */
    private static final long BYTES_PER_CONNECTION = 100;

    private Loads() {}

    /** Refuses a load whose connections in progress, on all threads together, would not fit in the heap. */
    static List<Double> requireRoom(List<Double> loads, int threads, long heapBytes) {
        double highest = Collections.max(loads);
        if (highest * BYTES_PER_CONNECTION * threads > heapBytes) {
            throw new BadInputException("the connections in progress at " + Numbers.format(highest)
                    + " Erlang do not fit in " + (heapBytes >> 20) + " MB with --threads " + threads
                    + "; lower the load or the threads, or allow more with FIBERLAB_JAVA_OPTS=-Xmx8g, for example");
        }
        return loads;
    }

    private static List<Double> parse(String text) {
        List<Double> loads = Stream.of(text.split(",", -1))
                .flatMap(part -> part.contains(":") ? range(part) : Stream.of(erlang(part)))
                .distinct()
                .limit(MAX_COUNT + 1)
                .toList();
        if (loads.size() > MAX_COUNT) {
            throw tooMany();
        }
        return loads;
    }

    /** In decimal arithmetic, so that 0.1:0.3:0.1 ends at 0.3. */
    private static Stream<Double> range(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length != 3) {
            throw new BadInputException("expected a range as FROM:TO:STEP, but found " + Names.quote(text));
        }
        BigDecimal from = BigDecimal.valueOf(erlang(parts[0]));
        BigDecimal span = BigDecimal.valueOf(erlang(parts[1])).subtract(from);
        BigDecimal step = BigDecimal.valueOf(Numbers.decimal(parts[2]));
        if (span.signum() < 0 || step.signum() <= 0) {
            throw new BadInputException(
                    "the range " + Names.quote(text) + " needs FROM at most TO, and a STEP above 0");
        }
        double steps = span.divideToIntegralValue(step).doubleValue();
        if (steps >= MAX_COUNT) {
            throw tooMany();
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
    }

    private static double erlang(String text) {
        double load = Numbers.decimal(text);
        if (load <= 0) {
            throw new BadInputException("must be above 0 Erlang, but found " + Names.quote(text));
        }
        if (load > MAX_ERLANG) {
            throw new BadInputException(
                    "must be at most " + Numbers.format(MAX_ERLANG) + " Erlang, but found " + Names.quote(text)
                            + "; that many connections would have to be set up, and held, before counting starts");
        }
        return load;
    }

    private static BadInputException tooMany() {
        return new BadInputException("a sweep takes at most " + MAX_COUNT + " loads");
    }

    private static JsonNode toJson(List<Double> loads) {
        ArrayNode json = JsonNodeFactory.instance.arrayNode();
        loads.forEach(json::add);
        return json;
    }
}
