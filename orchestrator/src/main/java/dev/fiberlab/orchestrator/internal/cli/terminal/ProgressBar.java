package dev.fiberlab.orchestrator.internal.cli.terminal;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.DoubleConsumer;

/** One line that is drawn over and over, and wiped at the end. */
public final class ProgressBar implements DoubleConsumer, AutoCloseable {
    /** The launcher sets this property if standard error is a terminal. */
    private static final boolean ON_TERMINAL = Boolean.getBoolean("fiberlab.terminal");

    private static final int WIDTH = 30;

    private final PrintWriter terminal;
    private final long startNanos = System.nanoTime();
    private int widest;

    ProgressBar(PrintWriter terminal) {
        this.terminal = terminal;
    }

    /** Draws nothing unless standard error is a terminal. */
    public static ProgressBar on(PrintWriter err) {
        return new ProgressBar(ON_TERMINAL ? err : new PrintWriter(Writer.nullWriter()));
    }

    @Override
    public void accept(double fraction) {
        int filled = (int) (fraction * WIDTH);
        String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (fraction * 100) + "%";
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        if (seconds > 1 && fraction > 0) {
            long left = (long) Math.ceil(seconds * (1 - fraction) / fraction);
            line += ", " + Phrases.clock(left) + " left";
        }
        draw(line);
    }

    @Override
    public void close() {
        draw("");
    }

    private void draw(String line) {
        widest = Math.max(widest, line.length());
        terminal.print("\r" + line + " ".repeat(widest - line.length()) + "\r");
        terminal.flush();
    }
}
