package dev.fiberlab.orchestrator.internal.lab.containers;

import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One run of another program. No shell is involved, so arguments stay text. */
final class Subprocess {
    private static final int QUOTED_LINES = 8;

    record Result(int status, String output, String errors) {
        boolean succeeded() {
            return status == 0;
        }

        List<String> lines() {
            return output.lines().filter(line -> !line.isBlank()).toList();
        }

        /** The last that the program said, indented to follow a message. */
        String lastLines() {
            List<String> all = (output + "\n" + errors)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            return all.subList(Math.max(0, all.size() - QUOTED_LINES), all.size()).stream()
                    .map(line -> "\n  "
                            + Names.printable(
                                    line.replaceAll("\\e\\[[0-9;]*[A-Za-z]", "").strip()))
                    .collect(Collectors.joining());
        }
    }

    private Subprocess() {}

    /** Throws {@link IOException} if the program cannot be started. */
    static Result run(ProcessBuilder builder, Duration limit, Consumer<ProcessHandle> onStart) throws IOException {
        Process process = builder.start();
        try {
            onStart.accept(process.toHandle());
            process.getOutputStream().close();
            Future<String> output = read(process.getInputStream());
            Future<String> errors = read(process.getErrorStream());
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                return new Result(-1, "", "no answer within " + limit.toSeconds() + " s");
            }
            return new Result(process.exitValue(), output.get(), errors.get());
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MachineException("interrupted while " + builder.command().get(0) + " ran", e);
        } finally {
            if (process.isAlive()) {
                end(process.toHandle());
            }
        }
    }

    static void end(ProcessHandle process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    private static Future<String> read(InputStream stream) {
        var text = new FutureTask<>(() -> new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        var reader = new Thread(text, "command output");
        reader.setDaemon(true);
        reader.start();
        return text;
    }
}
