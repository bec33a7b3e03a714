package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.lab.measurement.Samples;
import dev.fiberlab.proto.internal.v1.Percentiles;
import java.io.PrintWriter;

/** Percentiles of times, from a run or from a lab that is up. What never happened gets no row. */
final class LatencyTable {
    private final TextTable table = new TextTable().left("Latency (ms)").right("Count", "p50", "p99", "Max");

    void row(String name, Samples times) {
        if (times.count() > 0) {
            table.row(
                    name,
                    times.count(),
                    Milliseconds.brief(times.percentile(50)),
                    Milliseconds.brief(times.percentile(99)),
                    Milliseconds.brief(times.percentile(100)));
        }
    }

    void row(String name, Percentiles times) {
        if (times.getCount() > 0) {
            table.row(
                    name,
                    times.getCount(),
                    LabPhrases.millis(times.getP50()),
                    LabPhrases.millis(times.getP99()),
                    LabPhrases.millis(times.getMax()));
        }
    }

    void print(PrintWriter out) {
        table.print(out);
    }
}
