package dev.fiberlab.orchestrator.internal.benchmark;

import dev.fiberlab.orchestrator.internal.cli.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How smooth a large map is in Chromium, and what recording costs. Run it with {@code ./benchmark page}. */
public final class PageBenchmark {
    private static final Path FOLDER = Path.of("orchestrator/target/page").toAbsolutePath();
    private static final String OUT = " --out " + FOLDER.resolve("out");

    /** Takes a step before each of 120 frames, and gives the times between them. */
    private static final String FRAMES = """
            const slide = (value) => { time.value = value; time.dispatchEvent(new Event("input")); };
            const wheel = (deltaY) => document.querySelector(".map svg").dispatchEvent(
                new WheelEvent("wheel", { deltaY, ctrlKey: true, clientX: 500, clientY: 400, bubbles: true }));
            const pick = (index) => [...document.querySelectorAll("#roster button.link")].at(index).click();
            return (async () => {
              const times = [];
              for (let frame = 0; frame < 120; frame++) {
                await new Promise(requestAnimationFrame);
                times.push(performance.now());
                %s;
              }
              return d3.pairs(times, (before, after) => after - before);
            })();
            """;

    private final Scoreboard board = new Scoreboard();

    private PageBenchmark() {}

    public static void main(String[] args) throws IOException {
        Files.createDirectories(FOLDER);
        var benchmark = new PageBenchmark();
        benchmark.recording("Restoration p50", "run", "/latency_ms/restoration/p50");
        benchmark.recording(
                "Setup p50 with no delays",
                "run --connections 300 --concurrency 1 --propagation 0 --switch-time 0",
                "/latency_ms/setup/p50");
        benchmark.largeMap();
    }

    private void recording(String figure, String command, String pointer) {
        ToDoubleFunction<String> measured =
                arguments -> Launcher.json(arguments).requiredAt(pointer).doubleValue();
        board.plain(
                figure + ", with `--out` over without",
                IntStream.rangeClosed(1, 9)
                        .mapToObj(seed -> command + " --seed " + seed)
                        .mapToDouble(seeded -> measured.applyAsDouble(seeded + OUT) / measured.applyAsDouble(seeded)));
    }

    private void largeMap() throws IOException {
        Path network = FOLDER.resolve("gabriel.yaml");
        Launcher.json("topology generate gabriel --force --nodes 500 --out " + network);
        String run = "run " + Files.writeString(FOLDER.resolve("cut.yaml"), "version: 1\ncuts: [{busiest: true}]\n")
                + " --runtime virtual --wavelengths 96 --transceivers 64 --connections 5000 --topology " + network;
        double plain = seconds(() -> Launcher.json(run));
        board.plain(
                "500 nodes and 5,000 connections, the run with `--out` over without",
                DoubleStream.of(seconds(() -> Launcher.json(run + OUT)) / plain));
        Path report = FOLDER.resolve("out/report.html");
        board.plain("Its `report.html` (MB)", DoubleStream.of(Files.size(report) / 1e6));
        try (var browser = new Browser(FOLDER)) {
            board.plain(
                    "Until it is open (s)",
                    IntStream.range(0, 3).mapToDouble(each -> seconds(() -> browser.open(report.toUri()))));
            frames(browser, "replaying the cut", "slide(frame * 8)");
            frames(browser, "zooming", "wheel(frame < 60 ? -4 : 4)");
            frames(browser, "selecting another connection in each", "pick(frame % 12)");
        }
    }

    private void frames(Browser browser, String doing, String step) {
        List<?> millis = (List<?>) browser.run(FRAMES.formatted(step));
        board.plain(
                "A frame while " + doing + " (ms)", millis.stream().mapToDouble(each -> ((Number) each).doubleValue()));
    }

    private static double seconds(Runnable work) {
        long startNanos = System.nanoTime();
        work.run();
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
