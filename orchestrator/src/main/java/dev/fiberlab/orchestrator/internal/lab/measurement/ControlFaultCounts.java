package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.agent.internal.model.management.Event;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What the events say of the faults of the control plane, whether or not anyone ordered them. */
public final class ControlFaultCounts {
    private final Set<Integer> dead = new TreeSet<>();
    private final List<String> impairments = new ArrayList<>();
    private int count;

    ControlFaultCounts() {}

    void accept(Event event) {
        switch (event.kind()) {
            case CRASH -> count += dead.add(event.node()) ? 1 : 0;
            case RESTART -> dead.remove(event.node());
            case IMPAIRED -> {
                impairments.add(event.fault());
                count++;
            }
            case HEALED -> impairments.remove(event.fault());
            default -> {}
        }
    }

    /** The crashes and impairments that have begun. */
    public int count() {
        return count;
    }

    public Set<Integer> dead() {
        return Collections.unmodifiableSet(dead);
    }

    /** The names of those that have not ended. */
    public List<String> impairments() {
        return List.copyOf(impairments);
    }
}
