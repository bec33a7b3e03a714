package dev.fiberlab.orchestrator.internal.lab.containers;

import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Removes what bears a lab's label from the engine that the lab was made on. The image stays, for other labs. */
public final class ContainerRemoval {
    private static final long TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(90);
    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long SETTLE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private record Kind(String name, List<String> listOptions, List<String> removeOptions) {
        Kind(String name) {
            this(name, List.of(), List.of());
        }
    }

    private static final Kind CONTAINER = new Kind("container", List.of("--all"), List.of("--force", "--volumes"));
    // Each kind holds on to those after it.
    private static final List<Kind> OF_COMPOSE = List.of(CONTAINER, new Kind("volume"), new Kind("network"));
    private static final List<Kind> OF_SWARM =
            List.of(new Kind("service"), CONTAINER, new Kind("secret"), new Kind("network"));

    private final Docker engine;
    private final LabFolder folder;
    private final String labId;

    private ContainerRemoval(Docker engine, LabFolder folder) {
        this.engine = engine;
        this.folder = folder;
        labId = Docker.labIdIn(folder);
    }

    /** Does nothing, and needs no Docker, for a lab that never got as far as an engine. */
    public static void of(LabFolder folder) {
        if (!Docker.labIdIn(folder).isEmpty()) {
            Docker.notedIn(folder).ifPresent(engine -> new ContainerRemoval(engine, folder).run());
        }
    }

    private void run() {
        boolean cutShort = TrackedCommands.stop(folder, DockerNames.projectOf(folder.name(), labId));
        List<Kind> kinds = Files.exists(folder.path().resolve(StackFile.NAME)) ? OF_SWARM : OF_COMPOSE;
        long giveUpNanos = System.nanoTime() + TIMEOUT_NANOS;
        boolean found;
        do {
            if (cutShort) {
                LockSupport.parkNanos(SETTLE_NANOS);
            }
            found = false;
            for (Kind kind : kinds) {
                found |= removeAll(kind, giveUpNanos);
            }
        } while (cutShort && found);
    }

    /** Returns whether there were any. */
    private boolean removeAll(Kind kind, long giveUpNanos) {
        List<String> ids = list(kind);
        boolean found = !ids.isEmpty();
        while (!ids.isEmpty()) {
            List<String> remove = Docker.concat(List.of(kind.name(), "rm"), kind.removeOptions());
            Subprocess.Result result = engine.docker(Docker.QUICK, Docker.concat(remove, ids));
            ids = list(kind);
            if (!ids.isEmpty()) {
                if (System.nanoTime() - giveUpNanos > 0) {
                    throw new MachineException("cannot remove the lab's " + kind.name() + " " + ids.get(0)
                            + "; if a container of your own uses it, remove that, and then " + again()
                            + ". Docker said:" + result.lastLines());
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
        return found;
    }

    private List<String> list(Kind kind) {
        String filter = "label=" + DockerNames.LAB_LABEL + "=" + labId;
        Subprocess.Result result = engine.docker(
                Docker.QUICK,
                Docker.concat(List.of(kind.name(), "ls", "--quiet", "--filter", filter), kind.listOptions()));
        if (result.errors().contains("docker swarm init")) {
            // The engine has left its Swarm, and services and secrets went with that.
            return List.of();
        }
        try {
            return DockerAdvice.check("remove the lab's containers", result).lines();
        } catch (MachineException e) {
            throw new MachineException(
                    e.getMessage() + "\nThen " + again() + ". If that engine is gone for good, delete " + folder.path(),
                    e);
        }
    }

    private String again() {
        return "run 'fiberlab down --name " + folder.name() + "'";
    }
}
