package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.switching.Terminal;
import dev.fiberlab.agent.internal.model.switching.Transceiver;

/** One input or output of one switch. */
record TerminationPoint(int node, Side side, Terminal terminal) {
    static TerminationPoint ofTransceiver(int node, Side side, int number) {
        return new TerminationPoint(node, side, new Transceiver(number));
    }
}
