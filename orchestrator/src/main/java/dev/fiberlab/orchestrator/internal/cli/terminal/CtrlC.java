package dev.fiberlab.orchestrator.internal.cli.terminal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C, or a plain {@code kill}, into an interrupt of this thread, and keeps the JVM alive until it is closed. */
public final class CtrlC implements AutoCloseable {
    private static final long TIMEOUT_SECONDS = 120;

    private final CompletableFuture<Boolean> finished = new CompletableFuture<>();
    private final Output output;
    private final Thread hook;
    private volatile boolean pressed;

    public CtrlC(Output output) {
        this.output = output;
        Thread worker = Thread.currentThread();
        hook = new Thread(() -> {
            pressed = true;
            output.err().println("fiberlab: interrupted; finishing up");
            worker.interrupt();
            finished.completeOnTimeout(false, TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public boolean wasPressed() {
        return pressed;
    }

    @Override
    public void close() {
        output.out().flush();
        finished.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is going down, with the signal's exit status.
        }
    }
}
