package dev.fiberlab.orchestrator.internal.lab.containers;

import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import java.nio.file.Path;

/** Writes the Compose file of a lab, for people to read as well. */
final class ComposeFile {
    private static final String NAME = "compose.yaml";

    private ComposeFile() {}

    /** {@code moreServices} follow the speakers. */
    static Path write(ServiceDefinitions layout, String moreServices) {
        LabFolder folder = layout.folder();
        LabNames naming = layout.naming();
        var text = new StringBuilder("""
                # The lab '%s': one container for each node, and one for the PCE.
                # To keep it, copy this folder. 'docker compose up -d' starts it there. The secret is in secret.env.
                x-fiberlab: {version: 1}

                x-confined: &confined
                  cap_drop: [ALL]
                  security_opt: ["no-new-privileges:true"]
                  restart: "no"

                x-speaker: &speaker
                  <<: *confined
                  image: "%s"
                  env_file: [secret.env]
                  read_only: true
                  tmpfs: [/tmp]
                  # Docker picks the port.
                  ports: ["127.0.0.1::%s"]
                  # The name of a neighbor that is down must not be looked up outside the lab.
                  dns: [127.0.0.1]
                  dns_search: [.]

                services:""".formatted(folder.name(), layout.image(), Image.GRPC_PORT));
        var volumes = new StringBuilder();
        for (int speaker = 0; speaker < naming.services().size(); speaker++) {
            String service = naming.service(speaker);
            text.append(layout.service(speaker))
                    .append("    container_name: " + naming.container(service) + "\n")
                    .append("    volumes: [\"" + service + ":" + Image.STATE_DIR + "\"" + layout.pluginMount(speaker)
                            + "]\n");
            volumes.append("  " + service + ": {labels: {" + layout.labLabel() + "}}\n");
        }
        text.append(moreServices)
                .append("\nnetworks:\n  default: {labels: {" + layout.labLabel() + "}}\n")
                .append("\nvolumes:\n")
                .append(volumes);
        folder.write("secret.env", AgentLaunch.SECRET + "=" + folder.secret() + "\n");
        folder.write(".env", "COMPOSE_PROJECT_NAME=" + naming.project() + "\n");
        return folder.write(NAME, text.toString());
    }
}
