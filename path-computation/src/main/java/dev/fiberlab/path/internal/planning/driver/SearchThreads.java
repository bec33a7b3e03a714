package dev.fiberlab.path.internal.planning.driver;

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
import java.util.function.LongSupplier;

/** The threads and the clock of one search. An interrupt of the thread that waits for it passes the deadline. */
public final class SearchThreads implements Deadline, AutoCloseable {
    private static final long PROGRESS_MILLIS = 100;

    private final LongSupplier clockNanos;
    private final long startNanos;
    private final SearchBudget budget;
    private final DoubleConsumer progress;
    private final ExecutorService threads;
    private volatile boolean stopped;
    private boolean interrupted;

    /** The time starts now. {@code progress} hears what share of it is spent. */
    public SearchThreads(SearchBudget budget, LongSupplier clockNanos, DoubleConsumer progress) {
        this.clockNanos = clockNanos;
        startNanos = clockNanos.getAsLong();
        this.budget = budget;
        this.progress = progress;
        threads = Executors.newFixedThreadPool(budget.threads());
    }

    @Override
    public double spent() {
        return stopped ? 1 : (double) elapsedNanos() / budget.limitNanos();
    }

    SearchBudget budget() {
        return budget;
    }

    long elapsedNanos() {
        return clockNanos.getAsLong() - startNanos;
    }

    boolean wasInterrupted() {
        return interrupted;
    }

    /** A deadline that starts now, and lasts this share of the whole time or so many nanoseconds, whichever ends first. */
    Deadline part(double share, long atMostNanos) {
        long sinceNanos = elapsedNanos();
        double nanos = Math.max(1, Math.min(Math.min(share * budget.limitNanos(), (double) atMostNanos), (double)
                (budget.limitNanos() - sinceNanos)));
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
                if (budget.limitNanos() < Long.MAX_VALUE) {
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
