package dev.fiberlab.orchestrator.internal.lab.containers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.orchestrator.internal.machine.MachineException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DockerAdviceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Got permission denied while trying to connect to the Docker daemon socket | usermod
            Cannot connect to the Docker daemon at unix:///x. Is the docker daemon running? | start it
            could not find an available, non-overlapping IPv4 address pool among the defaults | network prune
            all predefined address pools have been fully subnetted | network prune
            Bind for 127.0.0.1:49153 failed: port is already allocated | try again
            write /var/lib/docker/tmp/x: no space left on device | disk is full
            something new | the fallback
            """)
    void aFailureSaysWhatToDoAndWhatDockerSaid(String complaint, String advice) {
        assertThatThrownBy(() -> DockerAdvice.check("start", new Subprocess.Result(1, "", complaint), "the fallback"))
                .isInstanceOf(MachineException.class)
                .hasMessageContainingAll("cannot start", advice, complaint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ssh://me@lab.example", "tcp://lab.example:2376", "tcp://127.0.0.1.example:2375"})
    void anEngineElsewhereIsRefusedByItsName(String host) {
        assertThatThrownBy(() -> Docker.requireLocal(host)).hasMessageContaining("run fiberlab on that machine");
    }
}
