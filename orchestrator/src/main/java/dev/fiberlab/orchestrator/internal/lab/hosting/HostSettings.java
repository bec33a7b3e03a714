package dev.fiberlab.orchestrator.internal.lab.hosting;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a lab needs from its machine, beyond its scenario.
 *
 * @param folder null unless the lab stays up. One whose speakers run elsewhere then makes and removes its own
 * @param plugins jars for the PCE
 * @param monitoring whether to start Prometheus and Grafana beside the containers
 * @param progress hears of the slow steps of a start
 */
public record HostSettings(
        @Nullable LabFolder folder, List<Path> plugins, boolean monitoring, Consumer<String> progress) {
    public static final HostSettings PLAIN = new HostSettings(null, List.of(), false, step -> {});

    public HostSettings {
        plugins = List.copyOf(plugins);
    }
}
