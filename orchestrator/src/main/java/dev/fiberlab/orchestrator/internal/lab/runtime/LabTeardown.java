package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.orchestrator.internal.lab.containers.ContainerRemoval;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabProcesses;

/** Removes all that a lab made, in whatever state it is. It needs nothing but the lab's folder. */
public final class LabTeardown {
    private LabTeardown() {}

    /** If anything resists, the folder stays, so that this can be tried again. */
    public static void of(LabFolder folder) {
        LabProcesses.end(folder);
        ContainerRemoval.of(folder);
        folder.delete();
    }
}
