package dev.fiberlab.agent.internal.host.transport;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Tells whether two processes read the same counter as {@link System#nanoTime}. */
public final class MachineClock {
    private MachineClock() {}

    /**
     * Equal in such processes, and only in them. Outside Linux there are no containers, so every process of a lab that
     * gets the empty name is on one machine.
     */
    public static String name() {
        // A time namespace shifts the counter, and a kernel without them has no such file.
        String shift = read("/proc/self/timens_offsets").lines().findFirst().orElse("monotonic 0 0");
        return read("/proc/sys/kernel/random/boot_id").strip()
                + shift.replaceAll("\\s+", " ")
                + Objects.requireNonNullElse(System.getenv("FIBERLAB_MACHINE"), "");
    }

    private static String read(String file) {
        try {
            return Files.readString(Path.of(file));
        } catch (IOException e) {
            return "";
        }
    }
}
