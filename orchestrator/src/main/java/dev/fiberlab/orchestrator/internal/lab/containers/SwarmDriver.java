package dev.fiberlab.orchestrator.internal.lab.containers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.agent.internal.host.process.Gateway;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabConfig;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.hosting.RuntimeDriver;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.machine.Memory;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One service for each speaker, on the machines of a Swarm, and a {@link Gateway} to them on this one. */
public final class SwarmDriver implements RuntimeDriver {
    static final String REGISTRY_VARIABLE = "FIBERLAB_REGISTRY";

    private record Started(LabCredentials access, String gateway, ContainerStates containers, SwarmTasks tasks) {}

    private final LabFolder folder;
    private final HostSettings hosting;
    private @Nullable Started started;

    public SwarmDriver(LabFolder folder, HostSettings hosting) {
        this.folder = folder;
        this.hosting = hosting;
    }

    @Override
    public void start(LabConfig lab) {
        if (hosting.monitoring()) {
            throw new BadInputException(
                    "monitoring needs --runtime docker: Prometheus would carry the lab's secret between machines without TLS");
        }
        Docker engine = Docker.current();
        JsonNode swarm = engine.info().path("Swarm");
        if (!swarm.path("ControlAvailable").asBoolean()) {
            throw new MachineException("this Docker engine does not manage a Swarm; run 'docker swarm init' here and"
                    + " 'docker swarm join' on the other machines, or run fiberlab on a manager");
        }
        Memory.require(lab.speakerCount(), memoryBytes(engine), "the Swarm");
        ServiceDefinitions definitions =
                ServiceDefinitions.prepare(folder, lab, publishImage(engine), hosting.plugins());
        var access = new LabCredentials(folder.secret(), LabCertificate.make(folder));
        Path file = StackFile.write(definitions, swarm.path("NodeID").asText());

        hosting.progress().accept("starting " + lab.speakerCount() + " services from " + file);
        var commands = new TrackedCommands(engine, folder);
        commands.make(
                "deploy the stack",
                List.of(
                        "docker",
                        "stack",
                        "deploy",
                        "--with-registry-auth",
                        "--resolve-image",
                        "never",
                        "--compose-file",
                        file.toString(),
                        definitions.names().project()));
        String gateway = startGateway(commands, definitions);
        started = new Started(
                access, gateway, new ContainerStates(engine, List.of(gateway)), new SwarmTasks(engine, definitions));
    }

    /** Of the machines that take tasks. */
    private static long memoryBytes(Docker engine) {
        String goal = "list the machines of the Swarm";
        List<String> ids = engine.require(goal, Docker.QUICK, List.of("node", "ls", "--quiet"))
                .lines();
        long bytes = 0;
        for (JsonNode machine : engine.json(goal, Docker.concat(List.of("node", "inspect"), ids))) {
            if ("ready".equals(machine.at("/Status/State").asText())
                    && "active".equals(machine.at("/Spec/Availability").asText())) {
                bytes += machine.at("/Description/Resources/MemoryBytes").asLong();
            }
        }
        if (bytes == 0) {
            throw new MachineException(
                    "no machine of the Swarm takes tasks; see 'docker node ls', and run 'docker node update --availability active NAME'");
        }
        return bytes;
    }

    private String publishImage(Docker engine) {
        String registry = AgentImage.setting(REGISTRY_VARIABLE, "");
        String image = AgentImage.provide(engine, hosting.progress());
        if (registry.isEmpty()) {
            return image;
        }
        String published = registry.replaceAll("/+$", "") + "/" + image;
        hosting.progress().accept("pushing " + published);
        String advice = "check " + REGISTRY_VARIABLE + ", and run 'docker login' if the registry asks for it";
        DockerAdvice.check(
                "name the image " + published, engine.docker(Docker.QUICK, List.of("tag", image, published)), advice);
        DockerAdvice.check(
                "push " + published, engine.docker(Docker.SLOW, List.of("push", "--quiet", published)), advice);
        return published;
    }

    /** It starts on the default bridge, since the lab's own network has no way out. */
    private String startGateway(TrackedCommands commands, ServiceDefinitions definitions) {
        DockerNames names = definitions.names();
        String name = names.container("gateway");
        List<String> create = new ArrayList<>(List.of(
                "docker",
                "create",
                "--name",
                name,
                "--label",
                DockerNames.LAB_LABEL + "=" + folder.id(),
                "--read-only",
                "--cap-drop",
                "ALL",
                "--security-opt",
                "no-new-privileges",
                "--no-healthcheck",
                "--dns",
                "127.0.0.1",
                "--dns-search",
                "."));
        List<String> command = new ArrayList<>(List.of(definitions.image(), Gateway.class.getName()));
        for (int speaker = 0; speaker < names.services().size(); speaker++) {
            create.addAll(List.of("--publish", "127.0.0.1::" + gatewayPort(speaker)));
            command.add(gatewayPort(speaker) + ":" + names.address(speaker));
        }
        String goal = "start the gateway to the Swarm";
        commands.make(goal, Docker.concat(create, command));
        commands.make(goal, List.of("docker", "network", "connect", names.project() + "_" + StackFile.NETWORK, name));
        commands.make(goal, List.of("docker", "start", name));
        return name;
    }

    private static int gatewayPort(int speaker) {
        return AgentImage.GRPC_PORT + speaker;
    }

    @Override
    public InetSocketAddress endpoint(int speaker) {
        Started lab = requireNonNull(started);
        return lab.containers().endpoint(lab.gateway(), gatewayPort(speaker));
    }

    @Override
    public boolean dialsEndpoints() {
        return false;
    }

    @Override
    public LabCredentials access() {
        return requireNonNull(started).access();
    }

    @Override
    public @Nullable String trouble(int speaker) {
        Started lab = requireNonNull(started);
        String ofGateway = lab.containers().trouble(lab.gateway());
        return ofGateway != null ? ofGateway : lab.tasks().trouble(speaker);
    }
}
