package dev.fiberlab.orchestrator.internal.server.daemon;

import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabProcesses;
import dev.fiberlab.orchestrator.internal.lab.runtime.LabTeardown;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.server.session.StatusErrors;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JVM of a daemon, from outside. It tells of its start on standard output, a step a line, and of errors in its log. */
public final class DaemonProcess {

    public static final String STEP = "step ";
    public static final String READY = "ready";

    /** A session of its own keeps the terminal's signals from it. Where there is no setsid, it ignores them. */
    private static final String DETACH =
            "command -v setsid >/dev/null && exec setsid \"$@\"; trap '' HUP INT TSTP; exec \"$@\"";

    private final LabFolder folder;
    private final Process process;

    public DaemonProcess(LabFolder folder, Class<?> main, List<String> arguments) {
        this.folder = folder;
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", DETACH, "sh"));
        command.addAll(LabProcesses.java(folder));
        command.add(mark(folder) + folder.runtime());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-Dfiberlab.terminal") && !option.startsWith("-agentlib:jdwp"))
                .forEach(command::add);
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        command.addAll(List.of(
                "-Dfiberlab.home=" + LabFolder.home(),
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                classPath,
                main.getName()));
        command.addAll(arguments);
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.path().toFile())
                    .redirectInput(new File("/dev/null"))
                    .redirectError(folder.path().resolve(StatusErrors.LOG).toFile())
                    .start();
        } catch (IOException e) {
            throw new MachineException("cannot start the lab's daemon (" + e.getMessage() + ")", e);
        }
    }

    /** Tells the daemon of a folder without help from what is in it. */
    private static String mark(LabFolder folder) {
        return "-Dfiberlab.keeper="
                + UUID.nameUUIDFromBytes(realPath(folder).toString().getBytes(StandardCharsets.UTF_8)) + ":";
    }

    private static Path realPath(LabFolder folder) {
        try {
            return folder.path().toRealPath();
        } catch (IOException e) {
            return folder.path();
        }
    }

    /** Returns false if the daemon ended instead. */
    public boolean awaitReady(Consumer<String> progress) throws IOException {
        try (var lines = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.equals(READY)) {
                    return true;
                } else if (line.startsWith(STEP)) {
                    progress.accept(line.substring(STEP.length()));
                }
            }
            return false;
        }
    }

    public int awaitExit() throws InterruptedException {
        return process.waitFor();
    }

    public String log() throws IOException {
        return new String(Files.readAllBytes(folder.path().resolve(StatusErrors.LOG)), StandardCharsets.UTF_8);
    }

    public static boolean isRunning(LabFolder folder) {
        String mark = mark(folder);
        Predicate<ProcessHandle> marked = process -> commandLine(process).contains(mark);
        return Endpoints.of(folder)
                        .flatMap(endpoints -> ProcessHandle.of(endpoints.pid()))
                        .filter(marked.or(ProcessHandle.current()::equals))
                        .isPresent()
                || ProcessHandle.allProcesses().anyMatch(marked);
    }

    private static String commandLine(ProcessHandle process) {
        return process.info().commandLine().orElse("");
    }

    /** Removes a lab in any state. The daemon goes first, with whatever it is running, so that nothing more is made. */
    public static void remove(LabFolder folder) {
        Pattern marks = Pattern.compile("-Dfiberlab\\.lab=(\\w+) " + Pattern.quote(mark(folder)) + "(\\w+)");
        for (ProcessHandle daemon : ProcessHandle.allProcesses().toList()) {
            Matcher identity = marks.matcher(commandLine(daemon));
            if (identity.find()) {
                if (!folder.id().equals(identity.group(1))) {
                    folder.identify(identity.group(1), identity.group(2));
                }
                List<ProcessHandle> children = daemon.descendants().toList();
                daemon.destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
            }
        }
        LabTeardown.of(folder);
    }
}
