package dev.fiberlab.orchestrator.internal.lab.run;

import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import java.util.List;

/** One fault of {@code --cut-each}, made in a lab of its own. */
record CutResult(Cut cut, List<String> violations) {}
