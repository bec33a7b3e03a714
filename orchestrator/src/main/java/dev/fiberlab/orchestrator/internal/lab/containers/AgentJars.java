package dev.fiberlab.orchestrator.internal.lab.containers;

import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The jars that a speaker needs, picked from those that this JVM runs on. */
final class AgentJars {
    /** The build of node-agent lists its dependencies here. */
    private static final String LIST = "/dev/fiberlab/agent/libraries.txt";

    private AgentJars() {}

    static List<Path> find() {
        Path agent = agentJar();
        List<Path> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
        List<Path> jars = new ArrayList<>(List.of(agent));
        for (String entry : DockerResources.resource(LIST).strip().split(",", -1)) {
            String name = Path.of(entry).getFileName().toString();
            jars.add(Stream.concat(classPath.stream(), Stream.of(agent.resolveSibling(name)))
                    .filter(path -> path.endsWith(name) && Files.isRegularFile(path))
                    .findFirst()
                    .orElseThrow(() -> missing(name)));
        }
        return jars;
    }

    private static Path agentJar() {
        try {
            Path source = Path.of(AgentLaunch.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (!Files.isRegularFile(source)) {
                throw missing("the jar of node-agent");
            }
            return source;
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static MachineException missing(String jar) {
        return new MachineException("cannot build the image without " + jar
                + "; run 'mvn package' in a checkout, or unpack the release again");
    }
}
