package dev.fiberlab.orchestrator.internal.lab.containers;

import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns what Docker says when it fails into what the user can do about it. */
final class DockerAdvice {
    private record Remedy(Pattern symptom, String advice) {
        Remedy(String symptom, String advice) {
            this(Pattern.compile(symptom, Pattern.CASE_INSENSITIVE), advice);
        }
    }

    private static final List<Remedy> REMEDIES = List.of(
            new Remedy(
                    "permission denied while trying to connect",
                    "you may not use the Docker engine; join its group with 'sudo usermod -aG docker $USER' and log in"
                            + " again, or use rootless Docker"),
            new Remedy(
                    "(cannot|couldn't|failed to) connect to (the )?docker|error during connect",
                    "the Docker engine does not answer; start it ('sudo systemctl start docker', or Docker Desktop),"
                            + " and check DOCKER_HOST and 'docker context ls'"),
            new Remedy(
                    "non-overlapping IPv4 address pool|address pools have been fully subnetted|no available (IPv4 )?addresses",
                    "Docker has run out of network addresses; take down labs that you no longer need, run"
                            + " 'docker network prune', or widen default-address-pools in its daemon.json"),
            new Remedy(
                    "address already in use|port is already allocated|ports are not available|all ports are allocated",
                    "a port that Docker picked is in use; try again, and it picks another"),
            new Remedy("no space left on device", "Docker's disk is full; see 'docker system df' and free some of it"),
            new Remedy(
                    "cannot allocate memory|out of memory",
                    "Docker is out of memory; free some, give Docker more, or use --runtime local"),
            new Remedy(
                    "mounts denied|bind source path does not exist",
                    "Docker cannot see the lab's folder; set FIBERLAB_HOME to a folder that is shared with it"));

    private DockerAdvice() {}

    static Subprocess.Result check(String goal, Subprocess.Result result) {
        return check(goal, result, "");
    }

    /** {@code otherwise} is the advice for a failure of no known kind. */
    static Subprocess.Result check(String goal, Subprocess.Result result, String otherwise) {
        if (result.succeeded()) {
            return result;
        }
        String advice = on(result.errors()).orElse(otherwise);
        throw new MachineException(
                "cannot " + goal + (advice.isEmpty() ? "" : ": " + advice) + ". Docker said:" + result.lastLines());
    }

    static Optional<String> on(String complaint) {
        return REMEDIES.stream()
                .filter(remedy -> remedy.symptom().matcher(complaint).find())
                .map(Remedy::advice)
                .findFirst();
    }
}
