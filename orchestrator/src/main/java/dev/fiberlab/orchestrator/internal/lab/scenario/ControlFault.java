package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** Trouble for the control plane alone. It never touches the light. */
public sealed interface ControlFault {
    /** As users write it. */
    String name();

    /** The speaker, a node or the PCE after the last node, is dead for as long as this is active. */
    record Crash(String name, int speaker) implements ControlFault {}

    /** The control channels of these links are noisy, both ways. Silence on the links around some nodes is a partition. */
    record Impairment(String name, Set<Integer> links, ChannelImpairment noise) implements ControlFault {
        public Impairment {
            links = Collections.unmodifiableSortedSet(new TreeSet<>(links));
        }
    }
}
