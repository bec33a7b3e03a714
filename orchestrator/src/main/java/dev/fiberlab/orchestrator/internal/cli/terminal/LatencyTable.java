package dev.fiberlab.orchestrator.internal.cli.terminal;

import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.lab.measurement.Samples;
import dev.fiberlab.proto.internal.v1.Percentiles;
import java.io.PrintWriter;

/** Percentiles of times, from a run or from a lab that is up. What never happened gets no row. */
public final class LatencyTable {
    private final TextTable table = new TextTable().left("Latency (ms)").right("Count", "p50", "p99", "Max");

    public void row(String name, Samples times) {
        if (times.count() > 0) {
            table.row(
                    name,
                    times.count(),
                    Milliseconds.brief(times.percentile(50)),
                    Milliseconds.brief(times.percentile(99)),
                    Milliseconds.brief(times.percentile(100)));
        }
    }

    public void row(String name, Percentiles times) {
        if (times.getCount() > 0) {
            table.row(
                    name,
                    times.getCount(),
                    Phrases.millis(times.getP50()),
                    Phrases.millis(times.getP99()),
                    Phrases.millis(times.getMax()));
        }
    }

    public void print(PrintWriter out) {
        table.print(out);
    }
}
