package dev.fiberlab.orchestrator.internal.lab.containers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgentImageTest {
    @TempDir
    private Path folder;

    private String name(String content, long builtMillis, String base) throws IOException {
        Path jar = folder.resolve("agent.jar");
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            var entry = new ZipEntry("Agent.class");
            entry.setTime(builtMillis);
            zip.putNextEntry(entry);
            zip.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return new AgentImage(List.of(jar), base).name();
    }

    @Test
    void theNameFollowsTheCodeAndTheBaseButNotTheTimeOfTheBuild() throws IOException {
        assertThat(name("one", 0, ""))
                .isEqualTo(name("one", 1L << 40, ""))
                .isNotEqualTo(name("two", 0, ""))
                .isNotEqualTo(name("one", 0, "other"));
    }

    @Test
    void theDockerfileAgreesWithTheCode() {
        assertThat(DockerResources.text("Dockerfile"))
                .contains(
                        AgentLaunch.MAIN_CLASS + " " + AgentLaunch.REHEARSE,
                        "USER " + AgentImage.USER,
                        AgentLaunch.LISTEN + "=0.0.0.0:" + AgentImage.GRPC_PORT,
                        AgentLaunch.HTTP_LISTEN + "=0.0.0.0:" + AgentImage.HTTP_PORT,
                        AgentLaunch.STATE_DIR + "=" + AgentImage.STATE_DIR);
    }
}
