package dev.fiberlab.orchestrator.internal.lab.containers;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a Swarm says of the tasks of one lab, of which each service has one. */
final class SwarmTasks {
    private static final long PLACEMENT_NANOS = TimeUnit.MINUTES.toNanos(2);
    private static final Set<String> UNPLACED = Set.of("new", "allocated", "pending");
    private static final Set<String> ENDED = Set.of("complete", "shutdown", "failed", "rejected", "remove", "orphaned");

    private record Task(String machine, String state, boolean wanted, String error) {}

    private final Docker engine;
    private final ServiceDefinitions definitions;
    private final long deployedNanos = System.nanoTime();
    private final Map<String, Task> byService = new HashMap<>();
    private long askedNanos;

    SwarmTasks(Docker engine, ServiceDefinitions definitions) {
        this.engine = engine;
        this.definitions = definitions;
        ask();
    }

    private void ask() {
        Subprocess.Result result = engine.docker(
                Docker.QUICK,
                List.of(
                        "stack",
                        "ps",
                        "--no-trunc",
                        "--format",
                        "{{json .}}",
                        definitions.names().project()));
        if (!result.errors().contains("nothing found in stack")) {
            DockerAdvice.check("list the lab's tasks", result);
        }
        byService.clear();
        for (String line : result.lines()) {
            JsonNode task = Docker.parse(line);
            byService.putIfAbsent(
                    task.path("Name").asText().replaceAll("\\.\\d+$", ""),
                    new Task(
                            task.path("Node").asText(),
                            task.path("CurrentState")
                                    .asText()
                                    .replaceAll(" .*", "")
                                    .toLowerCase(Locale.ROOT),
                            !"Shutdown".equals(task.path("DesiredState").asText()),
                            task.path("Error").asText()));
        }
        askedNanos = System.nanoTime();
    }

    /** Null while it runs or is still to start. */
    synchronized @Nullable String trouble(int speaker) {
        if (System.nanoTime() - askedNanos > ContainerStates.FRESH_NANOS) {
            ask();
        }
        String service =
                definitions.names().project() + "_" + definitions.names().service(speaker);
        Task task = byService.get(service);
        if (task == null || UNPLACED.contains(task.state())) {
            return askedNanos - deployedNanos < PLACEMENT_NANOS
                    ? null
                    : "no machine of the Swarm runs " + service + "; 'docker service ps --no-trunc " + service
                            + "' tells why";
        }
        if (task.wanted() && !ENDED.contains(task.state())) {
            return null;
        }
        if (lacksImage(task)) {
            return missingImage();
        }
        String log = engine.docker(Duration.ofSeconds(5), List.of("service", "logs", "--raw", "--tail", "20", service))
                .lastLines();
        return "the service " + service + " has stopped on " + task.machine() + " " + Names.printable(task.error())
                + DockerAdvice.on(task.error()).map(advice -> ": " + advice).orElse("")
                + (log.isEmpty() ? "" : ". Its log ends:" + log);
    }

    private static boolean lacksImage(Task task) {
        return task.error().contains("No such image");
    }

    private String missingImage() {
        return "the image " + definitions.image() + " is missing on other machines of the Swarm. Set "
                + SwarmDriver.REGISTRY_VARIABLE
                + " to a registry that all of them reach, or copy it there, and start again:"
                + byService.values().stream()
                        .filter(SwarmTasks::lacksImage)
                        .map(task -> "\n  docker save " + definitions.image() + " | ssh "
                                + Names.printable(task.machine()) + " docker load")
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining());
    }
}
