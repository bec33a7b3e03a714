package dev.fiberlab.orchestrator.internal.machine;

import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A machine that runs out of memory kills processes at random, so it is asked first. */
public final class Memory {
    private static final int MEBIBYTE_BITS = 20;

    private Memory() {}

    /** What can be had without swapping, or empty where the system does not say. */
    public static OptionalLong availableBytes() {
        OptionalLong free = number(Path.of("/proc/meminfo"), "MemAvailable:\\s+(\\d+) kB");
        if (free.isEmpty()) {
            return free;
        }
        long limit = Stream.of("memory.max", "memory/memory.limit_in_bytes")
                .flatMapToLong(file -> number(Path.of("/sys/fs/cgroup", file), "^(\\d{1,18})$").stream())
                .min()
                .orElse(Long.MAX_VALUE);
        return OptionalLong.of(Math.min(free.getAsLong() * 1024, limit));
    }

    private static OptionalLong number(Path file, String pattern) {
        try {
            Matcher match = Pattern.compile(pattern).matcher(Files.readString(file));
            return match.find() ? OptionalLong.of(Long.parseLong(match.group(1))) : OptionalLong.empty();
        } catch (IOException e) {
            return OptionalLong.empty();
        }
    }

    /** {@code where} names the machine, such as "this machine". */
    public static void require(int speakers, long availableBytes, String where) {
        long neededBytes = speakers * AgentLaunch.MEMORY_BYTES;
        if (neededBytes > availableBytes) {
            throw new MachineException(speakers + " JVMs need about " + (neededBytes >> MEBIBYTE_BITS) + " MB, and "
                    + where + " has " + (availableBytes >> MEBIBYTE_BITS)
                    + " MB; free some memory, or use --runtime local, which needs far less");
        }
    }
}
