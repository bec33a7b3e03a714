package dev.fiberlab.agent.internal.host.element;

import dev.fiberlab.agent.internal.protocol.environment.Meters;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** One speaker's meters, as Prometheus reads them. Thread-safe. */
public final class LiveMetrics {
    private static final double[] BUCKET_MILLIS = {
        0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30, 40, 50, 70, 100, 150, 200, 300, 500, 1000, 3000, 10000
    };

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Meters meters;

    public LiveMetrics(String node) {
        registry.config().commonTags("node", node).meterFilter(new MeterFilter() {
            @Override
            public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig config) {
                return DistributionStatisticConfig.builder()
                        .serviceLevelObjectives(DoubleStream.of(BUCKET_MILLIS)
                                .map(millis -> (double) Math.round(millis * 1e6))
                                .toArray())
                        .build()
                        .merge(config);
            }
        });
        meters = new Meters(registry);
    }

    public Meters meters() {
        return meters;
    }

    public String scrape() {
        return registry.scrape();
    }

    /** One exposition out of several. The format wants all samples of a metric together, under one heading. */
    public static String merge(List<String> expositions) {
        Map<String, Set<String>> linesByMetric = new TreeMap<>();
        for (String exposition : expositions) {
            String metric = "";
            for (String line : exposition.lines().toList()) {
                if (line.startsWith("# ")) {
                    metric = line.split(" ", 4)[2];
                }
                linesByMetric
                        .computeIfAbsent(metric, unused -> new LinkedHashSet<>())
                        .add(line + "\n");
            }
        }
        return linesByMetric.values().stream().flatMap(Set::stream).collect(Collectors.joining());
    }
}
