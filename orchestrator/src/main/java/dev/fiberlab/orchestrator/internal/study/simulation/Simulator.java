package dev.fiberlab.orchestrator.internal.study.simulation;

import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;

/** Runs the replications of a study on several threads. */
public final class Simulator {
    private static final long PROGRESS_MILLIS = 100;

    private final Study study;
    private final List<PointRun> points = new ArrayList<>();
    private final AtomicLong nextJob = new AtomicLong();
    private final AtomicLong offered = new AtomicLong();
    private volatile boolean stopped;

    private Simulator(Study study) {
        this.study = study;
        for (ComparedMethod method : study.workload().methods(study.topology())) {
            study.loadsErlang().forEach(load -> points.add(new PointRun(study, method, load)));
        }
    }

    /**
     * The results by method, and then by load. The first failure of a replication stops the others.
     *
     * @param progress told the fraction that is done, now and then, on the calling thread
     */
    public static List<PointResult> run(Study study, DoubleConsumer progress) {
        return new Simulator(study).run(progress);
    }

    private List<PointResult> run(DoubleConsumer progress) {
        double total = study.workload().methodCount()
                * study.loadsErlang().stream()
                        .mapToDouble(study.sampleSize()::allRequests)
                        .sum();
        ExecutorService threads = Executors.newFixedThreadPool(study.threads());
        try {
            CompletionService<Boolean> workers = new ExecutorCompletionService<>(threads);
            for (int i = 0; i < study.threads(); i++) {
                var unused = workers.submit(this::work, true);
            }
            int running = study.threads();
            while (running > 0) {
                Future<Boolean> ended = workers.poll(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
                if (ended != null) {
                    ended.get();
                    running--;
                }
                progress.accept(offered.get() / total);
            }
            return points.stream().map(PointRun::result).toList();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw new IllegalStateException("a replication failed", e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MachineException("the simulation was interrupted", e);
        } finally {
            stopped = true;
            threads.shutdown();
        }
    }

    private void work() {
        int replications = study.sampleSize().replications();
        long jobs = (long) points.size() * replications;
        for (long job = nextJob.getAndIncrement(); job < jobs; job = nextJob.getAndIncrement()) {
            points.get((int) (job / replications)).replicate((int) (job % replications), this::advance);
        }
    }

    private void advance(long requests) {
        if (stopped) {
            throw new CancellationException();
        }
        offered.addAndGet(requests);
    }
}
