package dev.fiberlab.orchestrator.internal.lab.containers;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What the engine says of some containers. Asking costs CPU, so one answer serves for a second. */
final class ContainerStates {
    static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final int KILLED_STATUS = 137;

    private final Docker engine;
    private final List<String> names;
    private final Map<String, InetSocketAddress> published = new ConcurrentHashMap<>();
    private final Map<String, JsonNode> states = new HashMap<>();
    private long askedNanos;

    ContainerStates(Docker engine, List<String> names) {
        this.engine = engine;
        this.names = names;
        ask();
    }

    private void ask() {
        // It fails if one is missing, and still describes the others.
        Subprocess.Result result = engine.docker(Docker.QUICK, Docker.concat(List.of("container", "inspect"), names));
        if (!result.errors().toLowerCase(Locale.ROOT).contains("no such")) {
            DockerAdvice.check("inspect the lab's containers", result);
        }
        states.clear();
        for (JsonNode container : Docker.parse(result.output())) {
            String name = container.path("Name").asText().substring(1);
            states.put(name, container.path("State"));
            for (var port : container.at("/NetworkSettings/Ports").properties()) {
                for (JsonNode binding : port.getValue()) {
                    published.put(
                            name + ":" + port.getKey(),
                            new InetSocketAddress(
                                    binding.path("HostIp").asText(),
                                    binding.path("HostPort").asInt()));
                }
            }
        }
        askedNanos = System.nanoTime();
    }

    void killAndCopy(String name, String file, Path target) {
        // It fails if the container is dead already. If that is gone too, so does the copy.
        engine.docker(Docker.QUICK, List.of("kill", name));
        engine.require("read the switch of " + name, Docker.QUICK, List.of("cp", name + ":" + file, target.toString()));
    }

    /** Whatever someone else has started in it is ended first. */
    synchronized void start(String name) {
        engine.require("start " + name, Docker.QUICK, List.of("restart", "--time", "0", name));
        ask();
    }

    /** As last seen. Docker picks another port when a container starts again, which {@link #trouble} notices. */
    InetSocketAddress endpoint(String name, int port) {
        InetSocketAddress address = published.get(name + ":" + port + "/tcp");
        if (address == null) {
            throw new MachineException(Objects.requireNonNullElse(
                    trouble(name), "Docker has published no port for " + name + "; see 'docker inspect " + name + "'"));
        }
        return address;
    }

    /** Null while it runs. */
    synchronized @Nullable String trouble(String name) {
        if (System.nanoTime() - askedNanos > FRESH_NANOS) {
            ask();
        }
        JsonNode state = states.get(name);
        String container = "the container " + name;
        if (state == null) {
            return container + " has been removed; take the lab down and start it again";
        }
        if (state.path("Paused").asBoolean()) {
            return container + " is paused; resume it with 'docker unpause " + name + "'";
        }
        if (state.path("Running").asBoolean()) {
            return null;
        }
        if (state.path("OOMKilled").asBoolean()) {
            return container + " ran out of memory; free some, give Docker more, or use --runtime local";
        }
        int status = state.path("ExitCode").asInt();
        String log = engine.docker(Docker.QUICK, List.of("logs", "--tail", "20", name))
                .lastLines();
        return container
                + (status == KILLED_STATUS ? " was killed" : " ended with status " + status)
                + (log.isEmpty() ? "" : ". Its log ends:" + log);
    }
}
