package dev.fiberlab.orchestrator.internal.run;

import dev.fiberlab.orchestrator.internal.measurement.Cut;
import java.util.List;

/** One fault of {@code --cut-each}, made in a lab of its own. */
record Trial(Cut cut, List<String> violations) {}
