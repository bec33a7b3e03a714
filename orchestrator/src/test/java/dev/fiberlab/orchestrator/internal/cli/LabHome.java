package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.input.Settings;
import dev.fiberlab.orchestrator.internal.keeper.Keeper;
import dev.fiberlab.orchestrator.internal.keeper.KeeperProcess;
import dev.fiberlab.orchestrator.internal.plugins.Catalog;
import dev.fiberlab.orchestrator.internal.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.scenario.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test a home of its own for labs, and removes the labs that it leaves. */
final class LabHome implements BeforeEachCallback, AfterEachCallback {
    /** A ring of four, with E hanging off D. */
    private static final String SCENARIO = """
            version: 1
            settings: {pacing: 1ms, retransmit: 100ms, pce: A}
            topology:
              name: kite
              nodes: [{id: Ames}, {id: A}, {id: B}, {id: D}, {id: "E $(touch x)"}]
              links:
                - {id: ab, a: A, b: B, km: 10, fibers: 2, srlgs: [duct]}
                - {id: bc, a: B, b: Ames, km: 10}
                - {id: cd, a: Ames, b: D, km: 30}
                - {id: da, a: D, b: A, km: 30}
                - {id: de, a: D, b: "E $(touch x)", km: 10}
            """;

    private Path home;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        home = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "labs");
        System.setProperty("fiberlab.home", home.toString());
    }

    Path path() {
        return home;
    }

    Path scenario(String more) throws IOException {
        return Files.writeString(home.resolve("kite.yaml"), SCENARIO + more);
    }

    /** A lab's folder with no keeper yet. */
    LabFolder prepare(String name, Settings settings) throws IOException {
        LabFolder folder = LabFolder.create(name, "local");
        ScenarioArguments arguments = ScenarioArguments.of(scenario(""), Catalog.builtIn());
        arguments.settings().addAll(settings);
        Keeper.prepare(folder, ScenarioReader.readForUp(arguments, warning -> {}));
        return folder;
    }

    /** With its keeper in this JVM, which is much quicker than {@code up}. */
    LabFolder start(String name, Settings settings) throws IOException {
        LabFolder folder = prepare(name, settings);
        new Keeper(folder, Keeper.Options.PLAIN).runInBackground().join();
        return folder;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        LabFolder.all().forEach(KeeperProcess::remove);
        System.clearProperty("fiberlab.home");
    }
}
