package dev.fiberlab.orchestrator.internal.lab.hosting;

import com.google.common.hash.Hashing;
import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The classes of a speaker, as the JVM has them in memory. With it each JVM starts in a third of the time, and all share
 * those pages. It is made once for each build, and a lab runs without it if that fails.
 */
final class ClassArchive {
    private static final int NAME_LENGTH = 16;

    private ClassArchive() {}

    /** Takes a speaker's command, up to and including its class path, and returns the options to add. */
    static List<String> options(List<String> java, Consumer<String> progress) {
        List<File> jars = Stream.of(java.get(java.size() - 1).split(File.pathSeparator, -1))
                .map(File::new)
                .toList();
        if (!jars.stream().allMatch(File::isFile)) {
            return List.of();
        }
        Path folder = LabFolder.home().resolve("cache").resolve("speaker-" + digest(java.get(0) + jars));
        Path archive = folder.resolve(digest(Runtime.version()
                        + jars.stream().map(File::lastModified).toList().toString())
                + ".jsa");
        try {
            if (!Files.exists(archive)) {
                progress.accept("preparing the agents' classes, once for this build");
                make(java, archive);
            }
            return List.of("-XX:SharedArchiveFile=" + archive);
        } catch (IOException e) {
            return List.of();
        }
    }

    private static String digest(String text) {
        return Hashing.sha256().hashUnencodedChars(text).toString().substring(0, NAME_LENGTH);
    }

    private static void make(List<String> java, Path archive) throws IOException {
        Path folder = Files.createDirectories(archive.getParent());
        try (Stream<Path> ofEarlierBuilds = Files.list(folder)) {
            ofEarlierBuilds.forEach(file -> file.toFile().delete());
        }
        Path draft = folder.resolve(LabFolder.newId());
        List<String> command = new ArrayList<>(java);
        command.addAll(List.of("-XX:ArchiveClassesAtExit=" + draft, AgentLaunch.MAIN_CLASS, AgentLaunch.REHEARSE));
        Process trainingRun = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (trainingRun.onExit().join().exitValue() != 0) {
            throw new IOException("the rehearsal failed");
        }
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
    }
}
