package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(OS.LINUX)
class CompletionTest {
    @RegisterExtension
    final LabHome home = new LabHome();

    private List<String> complete(String line) throws IOException {
        var bash = new ProcessBuilder("bash", "-c", """
                source ./script; COMP_LINE=$1; COMP_POINT=${#1}; COMP_WORDBREAKS=' :'
                read -ra COMP_WORDS <<<"$1"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_fiberlab_names 2>/dev/null; printf '%s\\n' "${COMPREPLY[@]}"
                """, "bash", "fiberlab " + line)
                .directory(home.path().toFile());
        bash.environment().put("FIBERLAB_HOME", home.path().toString());
        return new String(bash.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .filter(word -> !word.isEmpty())
                .toList();
    }

    @Test
    void bashCompletesCommandsAndTheNamesOfALab() throws IOException {
        Files.writeString(
                home.path().resolve("script"), Outcome.of("completion").out());
        home.prepare("east", new Settings());
        assertThat(complete("disc")).containsExactly("disconnect");
        assertThat(complete("cut --j")).containsExactly("--json");
        assertThat(complete("status --name e")).containsExactly("east");
        assertThat(complete("connect B A")).containsExactly("Ames", "A");
        assertThat(complete("connect --rate A")).isEmpty();
        assertThat(complete("cut --name east B:A")).containsExactly("A", "Ames");
        assertThat(complete("crash P")).containsExactly("PCE");
        assertThat(complete("partition B Am")).containsExactly("Ames");
        assertThat(complete("heal a")).containsExactly("ab", "all");
        assertThat(complete("cut --name west B:A")).isEmpty();
        assertThat(complete("show lsdb E")).containsExactly("E\\ \\$\\(touch\\ x\\)");
        assertThat(home.path().resolve("x")).doesNotExist();
    }
}
