package dev.fiberlab.orchestrator.internal.lab.containers;

import static dev.fiberlab.orchestrator.internal.lab.containers.ComposeMapping.block;
import static dev.fiberlab.orchestrator.internal.lab.containers.ComposeMapping.inline;

import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import dev.fiberlab.agent.internal.host.process.ElementConfigCodec;
import dev.fiberlab.agent.internal.host.process.ProcessConfig;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabConfig;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the Compose file and the stack file say alike about the speakers of one lab. */
record ServiceDefinitions(LabFolder folder, LabConfig lab, DockerNames names, String image, List<String> plugins) {
    private static final String PLUGIN_DIR = "plugins";

    /** Copies the plugins into the lab's folder, so that the folder is all that the lab needs. */
    static ServiceDefinitions prepare(LabFolder folder, LabConfig lab, String image, List<Path> jars) {
        List<String> plugins = new ArrayList<>();
        for (Path jar : jars) {
            String file = PLUGIN_DIR + "/" + (plugins.size() + 1) + "-"
                    + jar.getFileName().toString().replaceAll("[^\\w.-]", "_");
            try {
                MountedFiles.share(folder, file, Files.readAllBytes(jar));
            } catch (IOException e) {
                throw new MachineException("cannot read " + jar + " (" + e + ")", e);
            }
            plugins.add("/opt/fiberlab/" + file);
        }
        return new ServiceDefinitions(folder, lab, new DockerNames(folder, lab), image, plugins);
    }

    /** Those by which everything of this lab is found again. */
    ComposeMapping labels() {
        return inline().put(DockerNames.LAB_LABEL, folder.id());
    }

    /** The other machines of a Swarm do not have the jars. */
    boolean hasPlugins(int speaker) {
        return !plugins.isEmpty()
                && (speaker == lab.speakerCount() - 1 || !folder.runtime().equals("swarm"));
    }

    /**
     * Adds a speaker's service, and returns it for the caller to add to.
     *
     * @param common what all speakers have
     * @param environment gets this speaker's variables
     * @param volume where it may write
     */
    ComposeMapping addService(
            ComposeMapping services, int speaker, ComposeMapping common, ComposeMapping environment, Object volume) {
        List<Object> volumes = new ArrayList<>(List.of(volume));
        environment.put(AgentLaunch.CONFIG, config(speaker));
        if (hasPlugins(speaker)) {
            environment.put(AgentLaunch.PLUGINS, String.join("\n", plugins));
            volumes.add("./" + PLUGIN_DIR + ":/opt/fiberlab/" + PLUGIN_DIR + ":ro,z");
        }
        ComposeMapping service = block().merge(common)
                .put("labels", labels().put(DockerNames.SPEAKER_LABEL, Integer.toString(speaker)))
                .put("environment", environment)
                .put("volumes", volumes);
        services.comment(lab.name(speaker).replaceAll("[^\\p{L}\\p{M}\\p{N} -~]", "?"))
                .put(names.service(speaker), service);
        return service;
    }

    /** Compose expands {@code $} and Swarm a pair of braces. Both occur only in strings, where escapes hide them. */
    private String config(int speaker) {
        ProcessConfig config = lab.config(speaker, names::address);
        if (!plugins.isEmpty() && !hasPlugins(speaker)) {
            if (config.element().computation().distributed()) {
                throw new BadInputException(
                        "in a Swarm only the PCE gets plugins; leave out --plugin or --computation distributed");
            }
            config = config.withBuiltInEngine();
        }
        return ElementConfigCodec.encode(config).replace("$", "\\044").replace("{{", "\\173\\173");
    }
}
