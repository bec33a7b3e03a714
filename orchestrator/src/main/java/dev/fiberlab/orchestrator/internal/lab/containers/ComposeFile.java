package dev.fiberlab.orchestrator.internal.lab.containers;

import static dev.fiberlab.orchestrator.internal.lab.containers.ComposeMapping.block;
import static dev.fiberlab.orchestrator.internal.lab.containers.ComposeMapping.inline;

import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the Compose file of a lab, for people to read as well. */
final class ComposeFile {
    static final String SECRET_ENV = "secret.env";
    private static final String NAME = "compose.yaml";

    private ComposeFile() {}

    static Path write(ServiceDefinitions definitions, @Nullable Monitoring monitoring) {
        LabFolder folder = definitions.folder();
        DockerNames names = definitions.names();
        ComposeMapping confined = block().anchor("confined")
                .put("cap_drop", List.of("ALL"))
                .put("security_opt", List.of("no-new-privileges:true"))
                .put("restart", "no");
        ComposeMapping common = block().anchor("speaker")
                .merge(confined)
                .put("image", definitions.image())
                .put("env_file", List.of(SECRET_ENV))
                .put("read_only", true)
                .put("tmpfs", List.of("/tmp"))
                .comment("Docker picks the port.")
                .put("ports", List.of("127.0.0.1::" + AgentImage.GRPC_PORT))
                .comment("The name of a neighbor that is down must not be looked up outside the lab.")
                .put("dns", List.of("127.0.0.1"))
                .put("dns_search", List.of("."));

        ComposeMapping services = block();
        ComposeMapping volumes = block();
        for (int speaker = 0; speaker < names.services().size(); speaker++) {
            String service = names.service(speaker);
            definitions
                    .addService(services, speaker, common, block(), service + ":" + AgentImage.STATE_DIR)
                    .put("container_name", names.container(service));
            volumes.put(service, inline().put("labels", definitions.labels()));
        }
        if (monitoring != null) {
            monitoring.writeFiles(definitions);
            monitoring.addServices(services, definitions, confined);
        }

        folder.write(SECRET_ENV, AgentLaunch.SECRET + "=" + folder.secret() + "\n");
        folder.write(".env", "COMPOSE_PROJECT_NAME=" + names.project() + "\n");
        return folder.write(
                NAME,
                block().comment("The lab '" + folder.name() + "': one container for each node, and one for the PCE.")
                        .comment(
                                "To keep it, copy this folder. 'docker compose up -d' starts it there. The secret is in "
                                        + SECRET_ENV + ".")
                        .put("x-fiberlab", inline().put("version", 1))
                        .put("x-confined", confined)
                        .put("x-speaker", common)
                        .put("services", services)
                        .put("networks", block().put("default", inline().put("labels", definitions.labels())))
                        .put("volumes", volumes)
                        .toYaml());
    }
}
