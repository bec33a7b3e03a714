package dev.fiberlab.orchestrator.internal.lab.containers;

import static dev.fiberlab.orchestrator.internal.lab.containers.ComposeMapping.block;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.fiberlab.agent.internal.host.process.AgentLaunch;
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

    private static final String GRAFANA_ENV = "grafana.env";
    private static final String PROMETHEUS_VARIABLE = "FIBERLAB_PROMETHEUS_IMAGE";
    private static final String GRAFANA_VARIABLE = "FIBERLAB_GRAFANA_IMAGE";
    private static final List<String> GRAFANA_FILES = List.of(
            "grafana/provisioning/datasources/prometheus.yaml",
            "grafana/provisioning/dashboards/fiberlab.yaml",
            "grafana/dashboards/fiberlab.json");

    private final String prometheusImage = AgentImage.setting(PROMETHEUS_VARIABLE, "prom/prometheus:v3.5.0");
    private final String grafanaImage = AgentImage.setting(GRAFANA_VARIABLE, "grafana/grafana:12.1.0");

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

    /** Those that the two read. */
    void writeFiles(ServiceDefinitions definitions) {
        LabFolder folder = definitions.folder();
        DockerNames names = definitions.names();
        String targets = names.services().stream()
                .map(service -> "          - " + service + ":" + AgentImage.HTTP_PORT + "\n")
                .collect(Collectors.joining());
        share(folder, "prometheus/prometheus.yaml", DockerResources.text("prometheus/prometheus.yaml") + targets);
        GRAFANA_FILES.forEach(file -> share(folder, file, DockerResources.text(file)));
        folder.write(GRAFANA_ENV, "GF_SECURITY_ADMIN_PASSWORD=" + folder.secret() + "\n");
    }

    void addServices(ComposeMapping services, ServiceDefinitions definitions, ComposeMapping confined) {
        services.comment("Sign in as admin, with the lab's secret as the password.")
                .put(GRAFANA, grafana(definitions, confined))
                .comment(
                        "Prometheus asks for no password, so it listens only on a loopback that it shares with Grafana.")
                .put("prometheus", prometheus(definitions, confined));
    }

    private ComposeMapping grafana(ServiceDefinitions definitions, ComposeMapping confined) {
        return block().merge(confined)
                .put("image", grafanaImage)
                .put("container_name", definitions.names().container(GRAFANA))
                .put("labels", definitions.labels())
                .put("env_file", List.of(GRAFANA_ENV))
                .put(
                        "environment",
                        block().put("GF_ANALYTICS_REPORTING_ENABLED", "false")
                                .put("GF_ANALYTICS_CHECK_FOR_UPDATES", "false")
                                .put(
                                        "GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH",
                                        "/etc/grafana/dashboards/fiberlab.json"))
                .put("ports", List.of("127.0.0.1::" + GRAFANA_PORT))
                .comment("Prometheus must not look for a speaker that is down outside the lab, and hand it the secret.")
                .put("dns", List.of("127.0.0.1"))
                .put("dns_search", List.of("."))
                .put(
                        "volumes",
                        List.of(
                                "./grafana/provisioning:/etc/grafana/provisioning:ro,z",
                                "./grafana/dashboards:/etc/grafana/dashboards:ro,z"));
    }

    private ComposeMapping prometheus(ServiceDefinitions definitions, ComposeMapping confined) {
        String script = "printf %s \"$" + AgentLaunch.SECRET + "\" >/dev/shm/secret &&"
                + " exec prometheus --config.file=/etc/prometheus/prometheus.yaml --storage.tsdb.path=/prometheus"
                + " --web.listen-address=127.0.0.1:9090";
        return block().merge(confined)
                .put("image", prometheusImage)
                .put("container_name", definitions.names().container("prometheus"))
                .put("labels", definitions.labels())
                .put("env_file", List.of(ComposeFile.SECRET_ENV))
                .put("network_mode", "service:" + GRAFANA)
                .put("entrypoint", List.of("sh", "-c"))
                .put("command", List.of(script))
                .put("volumes", List.of("./prometheus:/etc/prometheus:ro,z"));
    }

    private static void share(LabFolder folder, String file, String text) {
        MountedFiles.share(folder, file, text.getBytes(StandardCharsets.UTF_8));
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
