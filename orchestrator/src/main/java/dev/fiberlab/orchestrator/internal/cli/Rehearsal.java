package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.keeper.Keeper;
import dev.fiberlab.orchestrator.internal.plugins.Catalog;
import dev.fiberlab.orchestrator.internal.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.scenario.ScenarioReader;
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
final class Rehearsal {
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

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("fiberlab.home", args[0]);
        Path file = Files.writeString(Path.of(args[0], "scenario.yaml"), NETWORK);
        LabFolder folder = LabFolder.create("rehearsal", "local");
        Keeper.prepare(folder, ScenarioReader.readForUp(ScenarioArguments.of(file, Catalog.builtIn()), warning -> {}));
        new Keeper(folder, Keeper.Options.PLAIN).runInBackground().join();
        var nowhere = new PrintWriter(Writer.nullWriter());
        System.exit(COMMANDS.stream()
                .mapToInt(command -> Main.execute(nowhere, nowhere, command.split(" ")))
                .max()
                .orElseThrow());
    }
}
