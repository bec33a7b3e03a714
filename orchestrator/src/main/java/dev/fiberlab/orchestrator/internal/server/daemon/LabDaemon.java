package dev.fiberlab.orchestrator.internal.server.daemon;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.formats.output.Json;
import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.orchestrator.internal.lab.runtime.Lab;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioReader;
import dev.fiberlab.orchestrator.internal.server.grpc.ApiService;
import dev.fiberlab.orchestrator.internal.server.session.LabSession;
import dev.fiberlab.orchestrator.internal.server.session.LabThread;
import dev.fiberlab.orchestrator.internal.server.session.PendingAnswer;
import dev.fiberlab.orchestrator.internal.server.web.PageCalls;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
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
public final class LabDaemon {
    private static final String SCENARIO = "scenario.json";
    private static final long FOLDER_CHECK_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long METRICS_TIMEOUT_SECONDS = 10;

    private final LabFolder folder;
    private final Options options;
    private final LabThread thread = new LabThread();
    private @Nullable LabSession session;
    private long folderCheckedAtNanos = System.nanoTime();

    /** What a daemon is told beyond its scenario. A port of 0 is any that is free. */
    public record Options(List<Path> plugins, boolean monitoring, int apiPort, int metricsPort, int pagePort) {
        public static final Options PLAIN = new Options(List.of(), false, 0, 0, 0);
    }

    public LabDaemon(LabFolder folder, Options options) {
        this.folder = folder;
        this.options = options;
    }

    /** Leaves a daemon all that it needs, so that the user's files may change or go. */
    public static void prepare(LabFolder folder, Scenario scenario) {
        folder.write(SCENARIO, Json.document(scenario.document()));
        // For the shell's completion, which has no time to ask.
        Topology topology = scenario.topology();
        var naming = new DisplayNames(topology);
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
                ScenarioArguments.of(folder.path().resolve(SCENARIO), AlgorithmCatalog.with(options.plugins()));
        Scenario scenario = ScenarioReader.readForUp(arguments, toldByUp -> {});
        var service = new ApiService(thread, this::session);
        // The ports come first, since one that is taken should not cost a whole start.
        try (var listeners = new Listeners(
                        folder.secret(), options, service, this::metrics, new PageCalls(thread, this::session));
                Lab lab = Lab.start(
                        scenario.topology(),
                        scenario.lab(),
                        new HostSettings(folder, options.plugins(), options.monitoring(), progress))) {
            session = new LabSession(folder.name(), scenario, arguments, lab, progress);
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
        var daemon = new Thread(
                () -> {
                    try {
                        run(step -> {}, () -> ready.complete(null));
                    } catch (InterruptedException | RuntimeException e) {
                        ready.completeExceptionally(e);
                    }
                },
                "daemon");
        daemon.setDaemon(true);
        daemon.start();
        return ready;
    }

    private LabSession session() {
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
        PendingAnswer<String> scrape =
                () -> session().isTimingRecovery() ? null : session().lab.metrics();
        return thread.call(() -> scrape)
                .orTimeout(METRICS_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
