package dev.fiberlab.orchestrator.internal.lab.containers;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Prometheus and Grafana, beside the speakers of a Compose file. */
final class Monitoring {
    static final String GRAFANA = "grafana";
    static final int GRAFANA_PORT = 3000;

    private static final String PROMETHEUS_VARIABLE = "FIBERLAB_PROMETHEUS_IMAGE";
    private static final String GRAFANA_VARIABLE = "FIBERLAB_GRAFANA_IMAGE";
    private static final List<String> GRAFANA_FILES = List.of(
            "grafana/provisioning/datasources/prometheus.yaml",
            "grafana/provisioning/dashboards/fiberlab.yaml",
            "grafana/dashboards/fiberlab.json");

    private final String prometheusImage = Image.setting(PROMETHEUS_VARIABLE, "prom/prometheus:v3.5.0");
    private final String grafanaImage = Image.setting(GRAFANA_VARIABLE, "grafana/grafana:12.1.0");

    void pull(Docker engine, Consumer<String> progress) {
        pull(engine, progress, prometheusImage, PROMETHEUS_VARIABLE);
        pull(engine, progress, grafanaImage, GRAFANA_VARIABLE);
    }

    private static void pull(Docker engine, Consumer<String> progress, String image, String variable) {
        if (!engine.has(image)) {
            progress.accept("pulling " + image);
            DockerAdvice.check(
                    "pull " + image,
                    engine.docker(Docker.SLOW, List.of("pull", "--quiet", image)),
                    "set " + variable + " to an image that Docker can get, or start the lab without monitoring");
        }
    }

    /** Writes the files that the two read, and returns their services. */
    String write(ServiceDefinitions layout) {
        LabFolder folder = layout.folder();
        LabNames naming = layout.naming();
        String targets = naming.services().stream()
                .map(service -> "          - " + service + ":" + Image.HTTP_PORT + "\n")
                .collect(Collectors.joining());
        share(folder, "prometheus/prometheus.yaml", DockerResources.text("prometheus/prometheus.yaml") + targets);
        GRAFANA_FILES.forEach(file -> share(folder, file, DockerResources.text(file)));
        folder.write("grafana.env", "GF_SECURITY_ADMIN_PASSWORD=" + folder.secret() + "\n");
        return "\n"
                + DockerResources.text("monitoring.yaml")
                        .replace("@LABEL@", layout.labLabel())
                        .replace("@PROJECT@", naming.project())
                        .replace("@GRAFANA_IMAGE@", grafanaImage)
                        .replace("@PROMETHEUS_IMAGE@", prometheusImage)
                        .indent(2)
                        .replaceAll("(?m)^ +$", "");
    }

    private static void share(LabFolder folder, String file, String text) {
        Mounts.share(folder, file, text.getBytes(StandardCharsets.UTF_8));
    }

    static void announce(LabFolder folder, InetSocketAddress grafana) {
        folder.writeJson(
                "monitoring.json",
                JsonNodeFactory.instance
                        .objectNode()
                        .put("url", "http://" + grafana.getHostString() + ":" + grafana.getPort() + "/d/fiberlab")
                        .put("user", "admin"));
    }
}
