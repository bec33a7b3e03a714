package dev.fiberlab.orchestrator.internal.lab.containers;

import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import java.nio.file.Path;

/** Writes the file from which a Swarm runs a lab. */
final class StackFile {
    static final String NAME = "stack.yaml";
    static final String NETWORK = "control";

    private StackFile() {}

    /** {@code machine} is the id of this machine in the Swarm. */
    static Path write(ServiceDefinitions layout, String machine) {
        var text = new StringBuilder("""
                # The lab '%1$s' as a stack: one service for each node, and one for the PCE. It publishes no port.
                version: "3.8"

                x-speaker: &speaker
                  image: "%2$s"
                  networks: [%3$s]
                  read_only: true
                  cap_drop: [ALL]
                  stop_grace_period: 1s
                  dns: [127.0.0.1]
                  dns_search: [.]
                  secrets:
                    - {source: secret, uid: "%4$s", mode: 0400}
                    - {source: key, uid: "%4$s", mode: 0400}

                x-environment: &environment
                  %5$s: /run/secrets/secret
                  %6$s: /run/secrets/key
                  # Plain HTTP serves the health check alone, and stays inside the container.
                  %7$s: 127.0.0.1:%8$s
                  FIBERLAB_MACHINE: "{{.Node.ID}}"

                x-deploy: &deploy
                  labels: {%9$s}
                  endpoint_mode: dnsrr
                  restart_policy: {condition: none}

                networks:
                  %3$s: {driver: overlay, attachable: true, internal: true, labels: {%9$s}}

                secrets:
                  secret: {file: ./%10$s, labels: {%9$s}}
                  key: {file: ./%11$s, labels: {%9$s}}

                services:""".formatted(
                        layout.folder().name(),
                        layout.image(),
                        NETWORK,
                        Image.USER,
                        AgentLaunch.SECRET_FILE,
                        AgentLaunch.KEY_FILE,
                        AgentLaunch.HTTP_LISTEN,
                        Image.HTTP_PORT,
                        layout.labLabel(),
                        layout.folder().secretFile().getFileName(),
                        LabKey.FILE));
        for (int speaker = 0; speaker < layout.blueprint().speakerCount(); speaker++) {
            // Only this machine has the plugins.
            String deploy = layout.hasPlugins(speaker)
                    ? "{<<: *deploy, placement: {constraints: [\"node.id == " + machine + "\"]}}"
                    : "*deploy";
            text.append(layout.service(speaker))
                    .append("      <<: *environment\n")
                    .append("    volumes: [{type: tmpfs, target: /tmp}" + layout.pluginMount(speaker) + "]\n")
                    .append("    deploy: " + deploy + "\n");
        }
        return layout.folder().write(NAME, text.toString());
    }
}
