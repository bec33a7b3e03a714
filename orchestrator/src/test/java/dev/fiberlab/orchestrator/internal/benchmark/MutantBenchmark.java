package dev.fiberlab.orchestrator.internal.benchmark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Breaks one rule of the protocol at a time, and expects the random faults to notice. Run it with {@code ./benchmark mutants}. */
public final class MutantBenchmark {
    private static final Path SOURCES = Path.of("node-agent/src/main/java/dev/fiberlab/agent/internal");
    private static final String SEEDS = "200";

    private record Mutant(String rule, String file, String right, String wrong) {}

    private static final List<Mutant> MUTANTS = List.of(
            new Mutant(
                    "A node admits only a wavelength that is free at its input",
                    "protocol/rsvpte/LabelAdmission.java",
                    "state.offered.and(lit(in, usable));",
                    ""),
            new Mutant(
                    "A PathTear is passed on",
                    "protocol/rsvpte/SignalingLayer.java",
                    "state.comesFrom(sender)) {\n            tear(state);",
                    "state.comesFrom(sender)) { remove(state);"),
            new Mutant(
                    "Paths are compared with a node that has restarted",
                    "protocol/rsvpte/Signaling.java",
                    "resynchronization.afterRestartOf(node);",
                    ""),
            new Mutant(
                    "No light goes down a new route before the Resv",
                    "protocol/rsvpte/LightpathState.java",
                    "holdsLightBack() ? Mode.IDLE : super.mode()",
                    "super.mode()"),
            new Mutant(
                    "An older advertisement never replaces a newer one",
                    "protocol/ospfte/Flooding.java",
                    "from.updates().send(slot); // (8)",
                    "from.acknowledge(header); database.store(slot, update);"));

    private MutantBenchmark() {}

    public static void main(String[] args) throws IOException {
        System.out.printf("| Rule that is broken | Seed | Finding |%n| --- | --- | --- |%n");
        long unnoticed = 0;
        for (Mutant mutant : MUTANTS) {
            unnoticed += isNoticed(mutant) ? 0 : 1;
        }
        System.exit(unnoticed == 0 ? 0 : 1);
    }

    private static boolean isNoticed(Mutant mutant) throws IOException {
        String classPath = compile(mutant) + File.pathSeparator + System.getProperty("java.class.path");
        Process chaos = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        ChaosBenchmark.class.getName(),
                        SEEDS)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader out = chaos.inputReader(StandardCharsets.UTF_8)) {
            Matcher seed = Pattern.compile("--seed (\\d+)").matcher(String.valueOf(out.readLine()));
            boolean noticed = seed.find();
            System.out.printf(
                    "| %s | %s | %s |%n",
                    mutant.rule(),
                    noticed ? seed.group(1) : "NONE",
                    noticed ? out.readLine().strip() : "");
            return noticed;
        } finally {
            chaos.destroyForcibly();
        }
    }

    private static Path compile(Mutant mutant) throws IOException {
        Path source = SOURCES.resolve(mutant.file());
        String text = Files.readString(source);
        if (!text.contains(mutant.right())) {
            throw new IllegalStateException(source + " no longer has " + mutant.right());
        }
        Path folder = Files.createTempDirectory(Path.of("orchestrator/target"), "mutant");
        Path broken =
                Files.writeString(folder.resolve(source.getFileName()), text.replace(mutant.right(), mutant.wrong()));
        if (ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", broken.toString(), "-d", folder.toString())
                != 0) {
            throw new IllegalStateException("cannot compile " + broken);
        }
        return folder;
    }
}
