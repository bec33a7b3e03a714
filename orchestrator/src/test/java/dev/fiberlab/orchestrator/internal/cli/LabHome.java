package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioReader;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonProcess;
import dev.fiberlab.orchestrator.internal.server.daemon.LabDaemon;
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

    /** A lab's folder with no daemon yet. */
    LabFolder prepare(String name, Settings settings) throws IOException {
        LabFolder folder = LabFolder.create(name, "local");
        ScenarioArguments arguments = ScenarioArguments.of(scenario(""), AlgorithmCatalog.builtIn());
        arguments.settings().addAll(settings);
        LabDaemon.prepare(folder, ScenarioReader.readForUp(arguments, warning -> {}));
        return folder;
    }

    /** With its daemon in this JVM, which is much quicker than {@code up}. */
    LabFolder start(String name, Settings settings) throws IOException {
        LabFolder folder = prepare(name, settings);
        new LabDaemon(folder, LabDaemon.Options.PLAIN).runInBackground().join();
        return folder;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        LabFolder.all().forEach(DaemonProcess::remove);
        System.clearProperty("fiberlab.home");
    }
}
