package dev.fiberlab.orchestrator.internal.lab.containers;

import static dev.fiberlab.orchestrator.internal.lab.containers.ComposeMapping.block;
import static dev.fiberlab.orchestrator.internal.lab.containers.ComposeMapping.inline;

import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import java.nio.file.Path;
import java.util.List;

/** Writes the file from which a Swarm runs a lab. */
final class StackFile {
    static final String NAME = "stack.yaml";
    static final String NETWORK = "control";
    private static final int OWNER_READS = 0400;

    private StackFile() {}

    /** {@code machine} is the id of this machine in the Swarm. */
    static Path write(ServiceDefinitions definitions, String machine) {
        LabFolder folder = definitions.folder();
        ComposeMapping common = block().anchor("speaker")
                .put("image", definitions.image())
                .put("networks", List.of(NETWORK))
                .put("read_only", true)
                .put("cap_drop", List.of("ALL"))
                .put("stop_grace_period", "1s")
                .put("dns", List.of("127.0.0.1"))
                .put("dns_search", List.of("."))
                .put("secrets", List.of(mountedSecret("secret"), mountedSecret("key")));
        ComposeMapping environment = block().anchor("environment")
                .put(AgentLaunch.SECRET_FILE, "/run/secrets/secret")
                .put(AgentLaunch.KEY_FILE, "/run/secrets/key")
                .comment("Plain HTTP serves the health check alone, and stays inside the container.")
                .put(AgentLaunch.HTTP_LISTEN, "127.0.0.1:" + AgentImage.HTTP_PORT)
                .put("FIBERLAB_MACHINE", "{{.Node.ID}}");
        ComposeMapping deploy = block().anchor("deploy")
                .put("labels", definitions.labels())
                .put("endpoint_mode", "dnsrr")
                .put("restart_policy", inline().put("condition", "none"));

        ComposeMapping services = block();
        for (int speaker = 0; speaker < definitions.names().services().size(); speaker++) {
            ComposeMapping service = definitions.addService(
                    services,
                    speaker,
                    common,
                    block().merge(environment),
                    inline().put("type", "tmpfs").put("target", "/tmp"));
            // Only this machine has the plugins.
            service.put(
                    "deploy",
                    definitions.hasPlugins(speaker)
                            ? block().merge(deploy)
                                    .put("placement", inline().put("constraints", List.of("node.id == " + machine)))
                            : deploy);
        }

        ComposeMapping network = inline().put("driver", "overlay")
                .put("attachable", true)
                .put("internal", true)
                .put("labels", definitions.labels());
        ComposeMapping secrets = block().put(
                        "secret",
                        inline().put("file", "./" + folder.secretFile().getFileName())
                                .put("labels", definitions.labels()))
                .put("key", inline().put("file", "./" + LabCertificate.FILE).put("labels", definitions.labels()));
        return folder.write(
                NAME,
                block().comment("The lab '" + folder.name()
                                + "' as a stack: one service for each node, and one for the PCE. It publishes no port.")
                        .put("version", "3.8")
                        .put("x-speaker", common)
                        .put("x-environment", environment)
                        .put("x-deploy", deploy)
                        .put("networks", block().put(NETWORK, network))
                        .put("secrets", secrets)
                        .put("services", services)
                        .toYaml());
    }

    private static ComposeMapping mountedSecret(String name) {
        return inline().put("source", name).put("uid", AgentImage.USER).put("mode", OWNER_READS);
    }
}
