package dev.fiberlab.orchestrator.internal.lab.containers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.agent.internal.host.management.JournalRecord;
import dev.fiberlab.agent.internal.host.process.Journal;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.hosting.KillableDriver;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabConfig;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.machine.Memory;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One container for each speaker, started by Compose on the local engine. */
public final class ComposeDriver implements KillableDriver {
    private final LabFolder folder;
    private final HostSettings hosting;
    private List<String> containerNames = List.of();
    private @Nullable ContainerStates containers;

    public ComposeDriver(LabFolder folder, HostSettings hosting) {
        this.folder = folder;
        this.hosting = hosting;
    }

    @Override
    public void start(LabConfig lab) {
        Docker engine = Docker.current();
        requireMemory(lab.speakerCount(), engine.info());
        List<String> compose = engine.compose();
        Monitoring monitoring = hosting.monitoring() ? new Monitoring() : null;
        if (monitoring != null) {
            monitoring.pull(engine, hosting.progress());
        }
        ServiceDefinitions definitions = ServiceDefinitions.prepare(
                folder, lab, AgentImage.provide(engine, hosting.progress()), hosting.plugins());
        DockerNames names = definitions.names();
        Path file = ComposeFile.write(definitions, monitoring);

        hosting.progress().accept("starting " + lab.speakerCount() + " containers from " + file);
        new TrackedCommands(engine, folder)
                .make(
                        "start the containers",
                        Docker.concat(
                                compose,
                                List.of(
                                        "--project-name",
                                        names.project(),
                                        "--file",
                                        file.toString(),
                                        "up",
                                        "--detach")));
        containerNames = names.services().stream().map(names::container).toList();
        containers = new ContainerStates(engine, containerNames);
        if (monitoring != null) {
            String grafana = names.container(Monitoring.GRAFANA);
            Monitoring.announce(
                    folder, new ContainerStates(engine, List.of(grafana)).endpoint(grafana, Monitoring.GRAFANA_PORT));
        }
    }

    /** An engine in a virtual machine has that machine's memory. Any other has what is free here. */
    private static void requireMemory(int speakers, JsonNode info) {
        Memory.require(speakers, info.path("MemTotal").asLong(Long.MAX_VALUE), "the Docker engine");
        if (info.path("KernelVersion").asText().equals(System.getProperty("os.version"))) {
            Memory.availableBytes().ifPresent(bytes -> Memory.require(speakers, bytes, "this machine"));
        }
    }

    @Override
    public InetSocketAddress endpoint(int speaker) {
        return requireNonNull(containers).endpoint(containerNames.get(speaker), AgentImage.GRPC_PORT);
    }

    @Override
    public List<JournalRecord> kill(int speaker) {
        Path copy = folder.path().resolve(Journal.FILE);
        requireNonNull(containers)
                .killAndCopy(containerNames.get(speaker), AgentImage.STATE_DIR + "/" + Journal.FILE, copy);
        return KillableDriver.readJournal(copy);
    }

    @Override
    public void revive(int speaker) {
        requireNonNull(containers).start(containerNames.get(speaker));
    }

    @Override
    public boolean dialsEndpoints() {
        return false;
    }

    @Override
    public LabCredentials access() {
        return new LabCredentials(folder.secret(), null);
    }

    @Override
    public @Nullable String trouble(int speaker) {
        return requireNonNull(containers).trouble(containerNames.get(speaker));
    }
}
