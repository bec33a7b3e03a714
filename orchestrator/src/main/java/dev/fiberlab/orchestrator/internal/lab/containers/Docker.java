package dev.fiberlab.orchestrator.internal.lab.containers;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Docker engine, reached through the {@code docker} client whatever the environment and context say later. */
final class Docker {
    static final Duration QUICK = Duration.ofMinutes(2);
    static final Duration SLOW = Duration.ofMinutes(30);

    private static final String NOTE = "engine.json";
    private static final String LAB = "lab";
    private static final String HOST = "DOCKER_HOST";
    private static final String CONTEXT = "DOCKER_CONTEXT";
    private static final List<String> SELECTORS =
            List.of(HOST, CONTEXT, "DOCKER_TLS", "DOCKER_TLS_VERIFY", "DOCKER_CERT_PATH");
    private static final Pattern LOCAL =
            Pattern.compile("(unix|npipe)://.*|tcp://(localhost|127(\\.\\d+){3}|\\[::1])(:\\d+)?/?");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, String> selection;

    private Docker(Map<String, String> selection) {
        this.selection = selection;
    }

    /** The one that {@code docker} would use now. Nothing is sent to it yet. */
    static Docker current() {
        Map<String, String> selection = new TreeMap<>(System.getenv());
        selection.keySet().retainAll(SELECTORS);
        JsonNode context = new Docker(selection)
                .json("find the Docker engine", List.of("context", "inspect"))
                .path(0);
        String host = context.at("/Endpoints/docker/Host").asText();
        requireLocal(host);
        if (context.path("TLSMaterial").isEmpty()
                || "default".equals(context.path("Name").asText())) {
            selection.remove(CONTEXT);
            selection.put(HOST, host);
            return new Docker(selection);
        }
        return new Docker(Map.of(CONTEXT, context.path("Name").asText()));
    }

    static void requireLocal(String host) {
        if (!LOCAL.matcher(host).matches()) {
            throw new MachineException("the Docker engine at " + Names.quote(host)
                    + " is on another machine, and a lab's ports open only on the loopback of its engine; run fiberlab"
                    + " on that machine, or choose a local engine with DOCKER_HOST or 'docker context use'");
        }
    }

    /** Empty if the lab has made nothing on any engine. */
    static Optional<Docker> notedIn(LabFolder folder) {
        return folder.readJson(NOTE).map(note -> {
            Map<String, String> selection = new TreeMap<>();
            SELECTORS.stream()
                    .filter(note::has)
                    .forEach(key -> selection.put(key, note.get(key).asText()));
            return new Docker(selection);
        });
    }

    void noteIn(LabFolder folder) {
        folder.writeJson(NOTE, JSON.<ObjectNode>valueToTree(selection).put(LAB, folder.id()));
    }

    /** The note repeats it, so that a removal depends on one file alone. */
    static String labIdIn(LabFolder folder) {
        return folder.readJson(NOTE).map(note -> note.path(LAB).asText()).orElse("");
    }

    JsonNode info() {
        // 'info' can succeed without an engine, and 'version' cannot.
        require("reach the Docker engine", QUICK, List.of("version", "--format", "{{.Server.Version}}"));
        JsonNode info = json("ask the Docker engine about itself", List.of("info", "--format", "{{json .}}"));
        if (!"linux".equals(info.path("OSType").asText())) {
            throw new MachineException("the Docker engine does not run Linux containers; switch it to them");
        }
        return info;
    }

    Subprocess.Result docker(Duration limit, List<String> arguments) {
        return run(concat(List.of("docker"), arguments), limit, process -> {});
    }

    /** {@code goal} completes the words "cannot ...". */
    Subprocess.Result require(String goal, Duration limit, List<String> arguments) {
        return DockerAdvice.check(goal, docker(limit, arguments));
    }

    JsonNode json(String goal, List<String> arguments) {
        return parse(require(goal, QUICK, arguments).output());
    }

    static JsonNode parse(String output) {
        try {
            return JSON.readTree(output);
        } catch (JsonProcessingException e) {
            throw new MachineException("docker did not answer in JSON; fiberlab needs Docker 20.10 or later", e);
        }
    }

    boolean has(String image) {
        return docker(QUICK, List.of("image", "inspect", "--format", "{{.Id}}", image))
                .succeeded();
    }

    /** The words that start Compose: the plugin if there is one, or else the older program. */
    List<String> compose() {
        for (List<String> compose : List.of(List.of("docker", "compose"), List.of("docker-compose"))) {
            try {
                if (Subprocess.run(builder(concat(compose, List.of("version", "--short"))), QUICK, process -> {})
                        .succeeded()) {
                    return compose;
                }
            } catch (IOException e) {
                // Not installed.
            }
        }
        throw new MachineException("Docker Compose was not found: neither 'docker compose' nor 'docker-compose' runs;"
                + " install one (https://docs.docker.com/compose/install/), or use --runtime process");
    }

    Subprocess.Result run(List<String> command, Duration limit, Consumer<ProcessHandle> onStart) {
        try {
            return Subprocess.run(builder(command), limit, onStart);
        } catch (IOException e) {
            throw new MachineException(
                    "Docker was not found: '" + command.get(0) + "' does not run; install Docker"
                            + " (https://docs.docker.com/get-docker/), or use --runtime process, which needs none",
                    e);
        }
    }

    private ProcessBuilder builder(List<String> command) {
        var builder = new ProcessBuilder(command);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(key -> SELECTORS.contains(key) || key.startsWith("COMPOSE_"));
        environment.putAll(selection);
        // The older Compose gives up after a minute, which dozens of starting JVMs can take.
        environment.put("COMPOSE_HTTP_TIMEOUT", Long.toString(SLOW.toSeconds()));
        return builder;
    }

    static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
