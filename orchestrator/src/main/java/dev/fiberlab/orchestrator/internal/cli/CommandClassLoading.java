package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioReader;
import dev.fiberlab.orchestrator.internal.server.daemon.LabDaemon;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Takes a tiny lab through the commands, in this one JVM, so that the launcher can archive the classes that they load.
 * Its one argument is an empty folder.
 */
final class CommandClassLoading {
    private static final String NETWORK = """
            {version: 1, connections: 1, settings: {pacing: 1ms, retransmit: 50ms}, topology: {
              nodes: [{id: A}, {id: B}, {id: C}], links: [{a: A, b: B, km: 1}, {a: B, b: C, km: 1}, {a: C, b: A, km: 1}]}}
            """;
    private static final List<String> COMMANDS = List.of(
            "connect A B --id x",
            "cut A:B",
            "repair A:B --json",
            "show links",
            "show connections",
            "trace x",
            "events",
            "status",
            "status --json",
            "up --help");

    private CommandClassLoading() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("fiberlab.home", args[0]);
        Path file = Files.writeString(Path.of(args[0], "scenario.yaml"), NETWORK);
        LabFolder folder = LabFolder.create("rehearsal", "local");
        LabDaemon.prepare(
                folder,
                ScenarioReader.readForUp(ScenarioArguments.of(file, AlgorithmCatalog.builtIn()), warning -> {}));
        new LabDaemon(folder, LabDaemon.Options.PLAIN).runInBackground().join();
        var nowhere = new PrintWriter(Writer.nullWriter());
        System.exit(COMMANDS.stream()
                .mapToInt(command -> Main.execute(nowhere, nowhere, command.split(" ")))
                .max()
                .orElseThrow());
    }
}
