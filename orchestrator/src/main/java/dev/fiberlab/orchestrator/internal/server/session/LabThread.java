package dev.fiberlab.orchestrator.internal.server.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The loop of the one thread that touches the lab. Other threads hand it jobs. */
public final class LabThread {
    private static final long BUSY_TICK_MILLIS = 2;
    private static final long IDLE_TICK_MILLIS = 100;

    private final BlockingQueue<Job> arriving = new LinkedBlockingQueue<>();
    private final List<Job> jobs = new ArrayList<>();

    /** May be called from any thread, and before {@link #run}. */
    public void submit(Job job) {
        arriving.add(job);
    }

    /** Submits a {@link SingleAnswerJob}, for another thread to wait on. */
    public <T> CompletableFuture<T> call(Supplier<PendingAnswer<T>> begin) {
        var answer = new CompletableFuture<T>();
        submit(new SingleAnswerJob<>(begin, answer::complete, answer::completeExceptionally));
        return answer;
    }

    /** Runs {@code eachTurn} before the jobs, and ends when that returns false. */
    public void run(BooleanSupplier eachTurn) throws InterruptedException {
        while (eachTurn.getAsBoolean()) {
            arriving.drainTo(jobs);
            jobs.removeIf(LabThread::advance);
            Job next = arriving.poll(
                    jobs.stream().anyMatch(Job::isUrgent) ? BUSY_TICK_MILLIS : IDLE_TICK_MILLIS, TimeUnit.MILLISECONDS);
            if (next != null) {
                jobs.add(next);
            }
        }
    }

    private static boolean advance(Job job) {
        try {
            return job.advance();
        } catch (RuntimeException e) {
            job.fail(e);
            return true;
        }
    }
}
