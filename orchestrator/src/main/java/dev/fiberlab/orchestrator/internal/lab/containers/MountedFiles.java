package dev.fiberlab.orchestrator.internal.lab.containers;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Files of a lab's folder that a container reads, under a user id that is not their owner's. None holds a secret. */
final class MountedFiles {
    private MountedFiles() {}

    static void share(LabFolder folder, String file, byte[] content) {
        Path target = folder.write(file, "");
        try {
            Files.write(target, content);
            if (target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                for (Path path = target; !path.equals(folder.path()); path = requireNonNull(path.getParent())) {
                    Files.setPosixFilePermissions(
                            path, PosixFilePermissions.fromString(path.equals(target) ? "rw-r--r--" : "rwxr-xr-x"));
                }
            }
        } catch (IOException e) {
            throw new MachineException("cannot write " + target + " (" + e + ")", e);
        }
    }
}
