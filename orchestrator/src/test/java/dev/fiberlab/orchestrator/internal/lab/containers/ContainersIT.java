package dev.fiberlab.orchestrator.internal.lab.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the scripts of {@code .ci/checks} on the packaged product, each beside engines of its own. */
class ContainersIT {
    private static final Path CI = Path.of("..", ".ci").toAbsolutePath().normalize();

    /** Needs no engine. It fails if two modules settle on different versions of a library. */
    @Test
    void theOrchestratorHasEveryJarOfTheImage() {
        assertThat(AgentJars.find())
                .map(jar -> jar.getFileName().toString())
                .anyMatch(name -> name.startsWith("grpc-netty"))
                .noneMatch(name -> name.startsWith("picocli"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"docker-lab", "monitoring", "swarm-lab", "release", "tutorial"})
    void passes(String check, @TempDir Path scratch) throws IOException, InterruptedException {
        boolean wanted = Boolean.getBoolean("fiberlab.containers");
        if (!wanted) {
            System.out.println("Skipped .ci/checks/" + check + ": it starts Docker engines. To run it, install what"
                    + " .ci/run installs, and add -Dfiberlab.containers as root on Linux.");
        }
        assumeTrue(wanted, "needs Docker engines");

        List<String> command = new ArrayList<>(
                List.of("timeout", "10m", CI.resolve("with-docker").toString()));
        if (check.startsWith("swarm")) {
            command.add("--swarm");
        }
        command.add(CI.resolve("checks").resolve(check).toString());
        Path log = scratch.resolve("log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
        int status = process.waitFor();
        System.out.println(check + ":\n" + Files.readString(log));
        assertThat(status).as("the exit status of " + check).isZero();
    }
}
