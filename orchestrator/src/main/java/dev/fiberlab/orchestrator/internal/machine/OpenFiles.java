package dev.fiberlab.orchestrator.internal.machine;

import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;

/** A process that runs out of file descriptors fails in obscure ways, so the limit is checked first. */
public final class OpenFiles {
    private static final int MARGIN = 32;

    private OpenFiles() {}

    public static void require(long count) throws IOException {
        if (ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean system) {
            long needed = system.getOpenFileDescriptorCount() + count + MARGIN;
            if (needed > system.getMaxFileDescriptorCount()) {
                throw new IOException("this network needs " + needed + " open files, and the limit is "
                        + system.getMaxFileDescriptorCount());
            }
        }
    }
}
