package dev.fiberlab.orchestrator.internal.study.planning;

import dev.fiberlab.path.internal.planning.problem.Deadline;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;

/** The threads and the clock of one search. An interrupt of the thread that waits for it passes the deadline. */
final class SearchThreads implements Deadline, AutoCloseable {
    private static final long PROGRESS_MILLIS = 100;

    private final long startNanos = System.nanoTime();
    private final SearchBudget effort;
    private final DoubleConsumer progress;
    private final ExecutorService threads;
    private volatile boolean stopped;
    private boolean interrupted;

    SearchThreads(SearchBudget effort, DoubleConsumer progress) {
        this.effort = effort;
        this.progress = progress;
        threads = Executors.newFixedThreadPool(effort.threads());
    }

    @Override
    public double spent() {
        return stopped ? 1 : (double) elapsedNanos() / effort.limitNanos();
    }

    long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    boolean wasInterrupted() {
        return interrupted;
    }

    /** A deadline that starts now, and lasts this share of the whole time or so many nanoseconds, whichever ends first. */
    Deadline part(double share, long atMostNanos) {
        long sinceNanos = elapsedNanos();
        double nanos = Math.max(1, Math.min(Math.min(share * effort.limitNanos(), (double) atMostNanos), (double)
                (effort.limitNanos() - sinceNanos)));
        return () -> hasPassed() ? 1 : (elapsedNanos() - sinceNanos) / nanos;
    }

    /** Starts the tasks in their order, as threads come free, and waits for all. */
    void run(List<Runnable> tasks) {
        tasks.stream().map(task -> threads.submit(task, true)).toList().forEach(this::await);
    }

    <T> T call(Callable<T> task) {
        return await(threads.submit(task));
    }

    private <T> T await(Future<T> task) {
        while (true) {
            try {
                return task.get(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (effort.limitNanos() < Long.MAX_VALUE) {
                    progress.accept(Math.min(1, spent()));
                }
            } catch (InterruptedException e) {
                interrupted = true;
                stopped = true;
            } catch (ExecutionException e) {
                stopped = true;
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }
    }

    @Override
    public void close() {
        stopped = true;
        threads.shutdown();
    }
}
