package dev.fiberlab.orchestrator.internal.lab.hosting;

import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The JVMs of one lab. Each carries the lab's id on its command line, since the system reuses process ids. */
public final class LabProcesses {
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private LabProcesses() {}

    private static String mark(LabFolder folder) {
        return "-Dfiberlab.lab=" + folder.id();
    }

    /** The start of a command that runs this same Java for the lab. */
    public static List<String> java(LabFolder folder) {
        return new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), mark(folder)));
    }

    /** All but this one. */
    public static List<ProcessHandle> of(LabFolder folder) {
        if (folder.id().isEmpty()) {
            return List.of();
        }
        String mark = "java " + mark(folder) + " ";
        return ProcessHandle.allProcesses()
                .filter(process -> !process.equals(ProcessHandle.current()))
                .filter(process -> process.info().commandLine().orElse("").contains(mark))
                .toList();
    }

    /** Looks again until none is left, since one of them may still be starting others. */
    public static void end(LabFolder folder) {
        long giveUpNanos = System.nanoTime() + GRACE_NANOS;
        for (List<ProcessHandle> left = of(folder); !left.isEmpty(); left = of(folder)) {
            if (System.nanoTime() - giveUpNanos > 0) {
                throw new MachineException(
                        "cannot end the lab's process " + left.get(0).pid());
            }
            left.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(POLL_NANOS);
        }
    }
}
