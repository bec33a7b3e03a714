package dev.fiberlab.orchestrator.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LauncherTest {
    @TempDir
    Path root;

    private String output(String locale, String... command) throws IOException {
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("LC_ALL", locale);
        builder.environment().put("JAVA_HOME", root.toString());
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8).strip();
    }

    @Test
    void javaReadsItsArgumentsAsUtf8InTheCLocale() throws IOException {
        assumeTrue(output("C.UTF-8", "bash", "-c", "locale charmap").equals("UTF-8"), "there is no C.UTF-8 locale");
        Path launcher = Files.copy(Path.of("../fiberlab"), root.resolve("fiberlab"));
        Files.createFile(
                Files.createDirectories(root.resolve("orchestrator/target")).resolve("fiberlab.jar"));
        Path java = Files.createDirectory(root.resolve("bin")).resolve("java");
        assertThat(Files.writeString(java, "#!/bin/sh\nlocale charmap\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        assertThat(output("C", "bash", launcher.toString())).isEqualTo("UTF-8");
    }
}
