package dev.fiberlab.orchestrator.internal.study.simulation;

import dev.fiberlab.orchestrator.internal.formats.topology.analysis.PathMetrics;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.simulation.GroupMix;
import dev.fiberlab.path.internal.simulation.RequestMix.Flow;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A first guess at loads where blocking sets in, from the size of a network alone. */
final class DefaultLoads {
    /** Lightpaths are far from full, and routes not the shortest, by the time that requests are blocked. */
    private static final List<Integer> PARTS_OF_FULL = List.of(8, 9, 10);

    /** A few groups fill a network, so blocking sets in earlier and rises more slowly. */
    private static final List<Integer> GROUP_PARTS_OF_FULL = List.of(2, 4, 8);

    private static final int FULL = 22;
    private static final double LEAST_PART_ERLANG = 0.01;

    private DefaultLoads() {}

    /** As a user would type them. */
    static String of(Topology topology, OfferedTraffic traffic) {
        double fullErlang = lightpaths(topology, traffic.fractions(Flow::source), traffic.fractions(Flow::target))
                * topology.capacity()
                / traffic.meanRate()
                / relativeCost(traffic);
        return parts(PARTS_OF_FULL, fullErlang);
    }

    static String of(Topology topology, GroupMix mix) {
        double[] channels = mix.channelsInto(topology.capacity());
        double perGroup = Arrays.stream(channels).sum();
        double[] fractions =
                Arrays.stream(channels).map(into -> into / perGroup).toArray();
        return parts(GROUP_PARTS_OF_FULL, lightpaths(topology, fractions, fractions) / perGroup);
    }

    private static String parts(List<Integer> partsOfFull, double fullErlang) {
        BigDecimal part = BigDecimal.valueOf(Math.max(LEAST_PART_ERLANG, fullErlang / FULL))
                .round(new MathContext(2));
        return partsOfFull.stream()
                .map(parts -> part.multiply(BigDecimal.valueOf(parts)).toPlainString())
                .collect(Collectors.joining(","));
    }

    /** How many unprotected requests weigh as much as one of these. A backup is longer than its working path. */
    private static double relativeCost(OfferedTraffic traffic) {
        return traffic.protections().stream()
                .mapToDouble(protection -> !protection.hasBackup() ? 1 : protection.shares() ? 2 : 2.5)
                .average()
                .orElseThrow();
    }

    /** How many are lit when the channels run out, or the busiest node can start or end no more. */
    private static double lightpaths(Topology topology, double[] sent, double[] received) {
        long[] channelsAt = new long[topology.nodes().size()];
        for (Link link : topology.links()) {
            channelsAt[link.a()] += link.channels();
            channelsAt[link.b()] += link.channels();
        }
        double lightpaths =
                topology.channels() / Math.max(1, PathMetrics.of(topology).meanHops());
        for (int node = 0; node < channelsAt.length; node++) {
            long ends = Math.min(channelsAt[node], topology.nodes().get(node).transceivers());
            if (ends > 0) {
                lightpaths = Math.min(lightpaths, ends / Math.max(sent[node], received[node]));
            }
        }
        return lightpaths;
    }
}
