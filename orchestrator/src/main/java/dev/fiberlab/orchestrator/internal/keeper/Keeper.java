package dev.fiberlab.orchestrator.internal.keeper;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.hosting.Hosting;
import dev.fiberlab.orchestrator.internal.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.Lab;
import dev.fiberlab.orchestrator.internal.plugins.Catalog;
import dev.fiberlab.orchestrator.internal.report.Json;
import dev.fiberlab.orchestrator.internal.report.Naming;
import dev.fiberlab.orchestrator.internal.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.scenario.ScenarioReader;
import dev.fiberlab.path.internal.network.Node;
import dev.fiberlab.path.internal.network.Topology;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a lab that stays up, and serves its API. */
public final class Keeper {
    private static final String SCENARIO = "scenario.json";
    private static final long FOLDER_CHECK_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long METRICS_PATIENCE_SECONDS = 10;

    private final LabFolder folder;
    private final Options options;
    private final LabThread thread = new LabThread();
    private @Nullable Session session;
    private long folderCheckedAtNanos = System.nanoTime();

    /** What a keeper is told beyond its scenario. A port of 0 is any that is free. */
    public record Options(List<Path> plugins, boolean monitoring, int apiPort, int metricsPort, int pagePort) {
        public static final Options PLAIN = new Options(List.of(), false, 0, 0, 0);
    }

    public Keeper(LabFolder folder, Options options) {
        this.folder = folder;
        this.options = options;
    }

    /** Leaves a keeper all that it needs, so that the user's files may change or go. */
    public static void prepare(LabFolder folder, Scenario scenario) {
        folder.write(SCENARIO, Json.document(scenario.document()));
        // For the shell's completion, which has no time to ask.
        Topology topology = scenario.topology();
        var naming = new Naming(topology);
        folder.write("nodes.txt", lines(topology.nodes().stream().map(Node::id)));
        folder.write(
                "links.txt",
                lines(topology.links().stream()
                        .flatMap(link -> Stream.of(
                                link.id(),
                                naming.node(link.a()) + ":" + naming.node(link.b()),
                                naming.node(link.b()) + ":" + naming.node(link.a())))));
    }

    /** Whether the folder is one that {@code run} makes for its processes or containers. */
    public static boolean belongsToRun(LabFolder folder) {
        return folder.name().matches("run-\\p{XDigit}{12}")
                && !Files.exists(folder.path().resolve(SCENARIO));
    }

    /** Such a run removes its own lab, and would lose its results if anyone else did. */
    public static boolean isRunUnderWay(LabFolder folder) {
        return belongsToRun(folder) && folder.isMakerAlive();
    }

    private static String lines(Stream<String> names) {
        return names.distinct().map(name -> name + "\n").collect(Collectors.joining());
    }

    /** Starts the lab on this thread, and serves it until its folder is gone. */
    public void run(Consumer<String> progress, Runnable onReady) throws InterruptedException {
        ScenarioArguments arguments =
                ScenarioArguments.of(folder.path().resolve(SCENARIO), Catalog.with(options.plugins()));
        Scenario scenario = ScenarioReader.readForUp(arguments, toldByUp -> {});
        var service = new ApiService(thread, this::session);
        // The ports come first, since one that is taken should not cost a whole start.
        try (var listeners = new Listeners(
                        folder.secret(), options, service, this::metrics, new PageCalls(thread, this::session));
                Lab lab = Lab.start(
                        scenario.topology(),
                        scenario.lab(),
                        new Hosting(folder, options.plugins(), options.monitoring(), progress))) {
            session = new Session(folder.name(), scenario, arguments, lab, progress);
            listeners.setServing(true);
            listeners.endpoints().writeTo(folder);
            onReady.run();
            thread.run(() -> {
                session().listen();
                listeners.setServing(session().trouble() == null);
                return hasFolder();
            });
        }
    }

    /** The same on a thread of its own. The result is complete once the lab is ready. */
    public CompletableFuture<Void> runInBackground() {
        var ready = new CompletableFuture<Void>();
        var keeper = new Thread(
                () -> {
                    try {
                        run(step -> {}, () -> ready.complete(null));
                    } catch (InterruptedException | RuntimeException e) {
                        ready.completeExceptionally(e);
                    }
                },
                "keeper");
        keeper.setDaemon(true);
        keeper.start();
        return ready;
    }

    private Session session() {
        return requireNonNull(session);
    }

    /** Without its folder, nobody could reach the lab or take it down. */
    private boolean hasFolder() {
        if (System.nanoTime() - folderCheckedAtNanos < FOLDER_CHECK_NANOS) {
            return true;
        }
        folderCheckedAtNanos = System.nanoTime();
        return !Files.notExists(folder.path());
    }

    private String metrics() {
        Awaited<String> scrape =
                () -> session().isHushed() ? null : session().lab.metrics();
        return thread.call(() -> scrape)
                .orTimeout(METRICS_PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
