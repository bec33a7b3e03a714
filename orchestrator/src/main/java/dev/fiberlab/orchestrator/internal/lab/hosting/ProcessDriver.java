package dev.fiberlab.orchestrator.internal.lab.hosting;

import static java.util.Objects.requireNonNull;

import com.google.common.net.InetAddresses;
import dev.fiberlab.agent.internal.host.management.JournalRecord;
import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import dev.fiberlab.agent.internal.host.process.ElementConfigCodec;
import dev.fiberlab.agent.internal.host.process.Journal;
import dev.fiberlab.agent.internal.host.process.ProcessConfig;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.machine.Interrupted;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.machine.Memory;
import dev.fiberlab.orchestrator.internal.machine.OpenFiles;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One JVM for each speaker, on this machine. They end with the orchestrator, however that ends. */
public final class ProcessDriver implements KillableDriver {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final int LOG_LINES_SHOWN = 3;
    private static final String SETSID = "/usr/bin/setsid";
    private static final String LOOPBACK = "127.0.0.1";

    private final LabFolder folder;
    private final HostSettings hosting;
    private final Map<Integer, Process> processes = new HashMap<>();
    private final Map<Integer, InetSocketAddress> endpoints = new HashMap<>();

    private final Map<Integer, ProcessConfig> configs = new HashMap<>();
    private List<String> command = List.of();

    public ProcessDriver(LabFolder folder, HostSettings hosting) {
        this.folder = folder;
        this.hosting = hosting;
    }

    @Override
    public void start(LabConfig lab) {
        int count = lab.speakerCount();
        Memory.availableBytes().ifPresent(bytes -> Memory.require(count, bytes, "this machine"));
        try {
            // Two pipes and a socket for each.
            OpenFiles.require(3L * count);
            Files.createDirectories(log(0).getParent());
            command = command();
            for (int speaker = 0; speaker < count; speaker++) {
                configs.put(speaker, lab.config(speaker, neighbor -> ""));
                launch(speaker);
            }
            for (int speaker = 0; speaker < count; speaker++) {
                awaitPort(speaker, lab.name(speaker));
            }
        } catch (IOException e) {
            // Ctrl-C also ends a process that is just being started.
            Interrupted.check();
            throw new MachineException(
                    "cannot start " + count + " JVMs (" + e.getMessage()
                            + "); raise the limits on processes and open files, or use --runtime local",
                    e);
        }
    }

    private List<String> command() {
        List<String> java = LabProcesses.java(folder);
        java.addAll(AgentLaunch.JVM_OPTIONS);
        java.addAll(List.of(
                "-cp",
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .collect(Collectors.joining(File.pathSeparator))));
        java.addAll(ClassArchive.options(java, hosting.progress()));
        java.add(AgentLaunch.MAIN_CLASS);
        // Ctrl-C and the like reach a whole group of processes, and the orchestrator still has questions for these.
        if (new File(SETSID).canExecute()) {
            java.add(0, SETSID);
        } else if (new File("/bin/sh").canExecute()) {
            java.addAll(0, List.of("/bin/sh", "-c", "trap '' INT HUP; exec \"$@\"", "sh"));
        }
        return java;
    }

    @Override
    public List<JournalRecord> kill(int speaker) {
        requireNonNull(processes.get(speaker)).destroyForcibly().onExit().join();
        return KillableDriver.readJournal(state(speaker).resolve(Journal.FILE));
    }

    @Override
    public void revive(int speaker) {
        endpoints.remove(speaker);
        try {
            launch(speaker);
            awaitPort(speaker, requireNonNull(configs.get(speaker)).element().name());
        } catch (IOException e) {
            throw new MachineException("cannot start a JVM (" + e.getMessage() + ")", e);
        }
    }

    private Path state(int speaker) {
        return folder.path().resolve("switches").resolve(Integer.toString(speaker));
    }

    private void launch(int speaker) throws IOException {
        ProcessConfig config = requireNonNull(configs.get(speaker));
        var builder = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.appendTo(log(speaker).toFile()));
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("FIBERLAB_"));
        environment.put(AgentLaunch.CONFIG, ElementConfigCodec.encode(config));
        environment.put(AgentLaunch.LISTEN, LOOPBACK + ":0");
        environment.put(AgentLaunch.SECRET_FILE, folder.secretFile().toString());
        environment.put(AgentLaunch.TETHERED, "true");
        environment.put(
                AgentLaunch.STATE_DIR, Files.createDirectories(state(speaker)).toString());
        environment.put(
                AgentLaunch.PLUGINS,
                hosting.plugins().stream()
                        .map(jar -> jar.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
        processes.put(speaker, builder.start());
    }

    private void awaitPort(int speaker, String name) throws IOException {
        Process process = requireNonNull(processes.get(speaker));
        BufferedReader out = process.inputReader(StandardCharsets.UTF_8);
        while (!endpoints.containsKey(speaker)) {
            Interrupted.check();
            String line = out.ready() ? out.readLine() : null;
            // A JVM may have something of its own to say first.
            if (line != null && line.matches("\\d{1,5}")) {
                endpoints.put(
                        speaker, new InetSocketAddress(InetAddresses.forString(LOOPBACK), Integer.parseInt(line)));
            } else if (line == null && !process.isAlive()) {
                throw new MachineException("the JVM of " + Names.quote(name) + " did not start: " + trouble(speaker));
            } else if (line == null) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }

    private Path log(int speaker) {
        return folder.path().resolve("logs").resolve(speaker + ".log");
    }

    @Override
    public InetSocketAddress endpoint(int speaker) {
        return requireNonNull(endpoints.get(speaker));
    }

    @Override
    public boolean dialsEndpoints() {
        return true;
    }

    @Override
    public LabCredentials access() {
        return new LabCredentials(folder.secret(), null);
    }

    @Override
    public @Nullable String trouble(int speaker) {
        Process process = requireNonNull(processes.get(speaker));
        // Its sockets close a moment before it is gone.
        if (process.onExit()
                .completeOnTimeout(process, 1, TimeUnit.SECONDS)
                .join()
                .isAlive()) {
            return null;
        }
        String said;
        try (Stream<String> lines = Files.lines(log(speaker), StandardCharsets.ISO_8859_1)) {
            said = lines.limit(LOG_LINES_SHOWN).collect(Collectors.joining(" "));
        } catch (IOException e) {
            said = "";
        }
        return "its process ended with status " + process.exitValue() + (said.isEmpty() ? "" : " (" + said + ")");
    }
}
