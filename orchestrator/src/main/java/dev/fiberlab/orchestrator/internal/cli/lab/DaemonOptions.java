package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.cli.options.PluginOptions;
import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.server.daemon.LabDaemon;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code up} hands on to its daemon. */
public final class DaemonOptions {
    private static final int MAX_PORT = 65_535;

    @Option(names = "--monitoring", description = "With --runtime docker, also start Prometheus and Grafana.")
    private boolean monitoring;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "For the gRPC API, on loopback. Default: any that is free.")
    private String apiPort = "0";

    @Option(
            names = "--metrics-port",
            paramLabel = "N",
            description = "For /metrics, on loopback. Default: any that is free.")
    private String metricsPort = "0";

    @Option(
            names = "--page-port",
            paramLabel = "N",
            description = "For the web page, on loopback. Default: any that is free.")
    private String pagePort = "0";

    @Mixin
    private PluginOptions plugins;

    AlgorithmCatalog catalog() {
        return plugins.catalog();
    }

    public LabDaemon.Options options() {
        var options = new LabDaemon.Options(
                plugins.jars().stream().map(Path::toAbsolutePath).toList(),
                monitoring,
                port("--port", apiPort),
                port("--metrics-port", metricsPort),
                port("--page-port", pagePort));
        requireDifferent("--port and --metrics-port", options.apiPort(), options.metricsPort());
        requireDifferent("--port and --page-port", options.apiPort(), options.pagePort());
        requireDifferent("--metrics-port and --page-port", options.metricsPort(), options.pagePort());
        return options;
    }

    private static void requireDifferent(String names, int port, int other) {
        if (port != 0 && port == other) {
            throw new BadInputException(names + " must differ");
        }
    }

    private static int port(String option, String text) {
        return new Location("up", 0).parse(option, text, number -> Numbers.integer(number, 0, MAX_PORT));
    }

    /** The words that give these same options. */
    List<String> arguments() {
        LabDaemon.Options options = options();
        List<String> words = new ArrayList<>(List.of(
                "--port=" + options.apiPort(),
                "--metrics-port=" + options.metricsPort(),
                "--page-port=" + options.pagePort()));
        options.plugins().forEach(jar -> words.add("--plugin=" + jar));
        if (monitoring) {
            words.add("--monitoring");
        }
        return words;
    }
}
