package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;

/**
 * A run that has been checked and is ready to start.
 *
 * @param initial set up first, with at most {@code concurrency} in flight
 * @param steps done next, each once the network is quiet
 * @param eachFault tried one at a time, each from the same fault-free state; if there are any, there are no steps and no timeline
 * @param timeline played last, in order of time
 * @param randomFaults how many of the timeline's faults were drawn from the seed
 * @param expectations of the report
 * @param document a scenario file that leaves nothing to a default or another file, and reads as an equal scenario
 */
public record Scenario(
        Topology topology,
        LabSettings lab,
        List<ConnectionOrder> initial,
        int concurrency,
        List<Action> steps,
        List<Fault> eachFault,
        List<TimedAction> timeline,
        int randomFaults,
        List<Expectation> expectations,
        ObjectNode document) {
    /**
     * The concurrency at which each request is made once the PCE has answered the one before. Setups still overlap, but
     * the PCE sees them in one order, so every runtime arrives at the same routes and their latencies can be compared.
     */
    public static final int ORDERED = 0;

    public Scenario {
        initial = List.copyOf(initial);
        steps = List.copyOf(steps);
        eachFault = List.copyOf(eachFault);
        timeline = List.copyOf(timeline);
        expectations = List.copyOf(expectations);
    }
}
