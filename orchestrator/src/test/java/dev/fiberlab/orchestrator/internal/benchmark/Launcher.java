package dev.fiberlab.orchestrator.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Runs {@code ./fiberlab} as a user does, in a new JVM each time, from the root of the checkout. */
final class Launcher {
    private Launcher() {}

    record Measured(JsonNode report, long peakBytes) {}

    /** The arguments are separated by spaces. Fails unless the command succeeds. */
    static JsonNode json(String arguments) {
        return run(arguments, process -> {});
    }

    /** Needs Linux. */
    static Measured measured(String arguments) {
        var peakBytes = new AtomicLong();
        JsonNode report = run(arguments, process -> new Thread(() -> watchMemory(process, peakBytes)).start());
        return new Measured(report, peakBytes.get());
    }

    private static void watchMemory(Process process, AtomicLong peakBytes) {
        Pattern peak = Pattern.compile("VmHWM:\\s+(\\d+) kB");
        try {
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                peak.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")))
                        .results()
                        .forEach(match -> peakBytes.set(Long.parseLong(match.group(1)) * 1024));
            }
        } catch (IOException | InterruptedException e) {
            // The process has ended.
        }
    }

    /** One report for each of the seeds from 1. */
    static List<JsonNode> runs(String arguments, int seeds) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> json(arguments + " --seed " + seed))
                .toList();
    }

    static DoubleStream figure(List<JsonNode> reports, String pointer) {
        return reports.stream().mapToDouble(report -> report.requiredAt(pointer).doubleValue());
    }

    private static JsonNode run(String arguments, Consumer<Process> watcher) {
        try {
            Process process = new ProcessBuilder(("./fiberlab " + arguments + " --json").split(" ", -1))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            watcher.accept(process);
            JsonNode report =
                    new ObjectMapper().readTree(process.getInputStream().readAllBytes());
            if (process.waitFor() != 0) {
                throw new IllegalStateException("fiberlab " + arguments + " ended with status " + process.exitValue());
            }
            return report;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
