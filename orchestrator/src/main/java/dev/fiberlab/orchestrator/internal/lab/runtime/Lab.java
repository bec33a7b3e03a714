package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.agent.internal.model.FieldRanges;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A running network, as the orchestrator sees it. Orders take effect in the order given. For use by one thread. */
public interface Lab extends AutoCloseable {
    /** Starts every agent and the PCE. The network then begins to converge. */
    static Lab start(Topology topology, LabSettings settings, HostSettings hosting) {
        if (topology.nodes().size() >= FieldRanges.MAX_SPEAKERS
                || topology.links().size() >= FieldRanges.MAX_LINKS) {
            throw new BadInputException("a lab takes at most " + (FieldRanges.MAX_SPEAKERS - 1) + " nodes and "
                    + (FieldRanges.MAX_LINKS - 1) + " links");
        }
        return switch (settings.runtime()) {
            case VIRTUAL -> new VirtualLab(topology, settings);
            case LOCAL -> new LocalLab(topology, settings, hosting.folder() != null);
            case PROCESS, DOCKER, SWARM -> RemoteLab.start(topology, settings, hosting);
        };
    }

    /** Adds up counts by name. */
    static SortedMap<String, Long> total(Stream<Map<String, Long>> counts) {
        return counts.flatMap(each -> each.entrySet().stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Long::sum, TreeMap::new));
    }

    /** Ends this lab, and returns one that is as this one was at its start. */
    Lab renewed();

    /** The clock of all events. It was zero when the lab began to start. */
    long nowNanos();

    /** Whether the timers that model propagation and switching are much finer than a millisecond. */
    boolean hasFineTimers();

    /** Call once the network has converged. Clears away what the start has left, which would disturb the timing later. */
    void beginMeasuring();

    /** Since {@link #beginMeasuring}. */
    TimerLag timerLag();

    /** How long an order may take to reach a speaker. A fault that is not given so long ahead happens that much later. */
    default long leadNanos() {
        return 0;
    }

    /** The orders that follow take effect no earlier than this, which must not be more than the lead away. */
    default void holdOrdersUntil(long atNanos) {}

    void connect(ConnectionOrder order);

    void disconnect(ConnectionOrder order);

    /** Cuts or repairs. Does nothing if the fault is that way already. */
    void setFault(Fault fault, boolean active);

    /** Begins or ends. Does nothing if the fault is that way already. Restarting a process takes seconds. */
    void setFault(ControlFault fault, boolean active);

    /** From now on the reader hears the steps of all signaling, late and in no order, perhaps on another thread. */
    void traceTo(Consumer<SignalingStep> reader);

    /** Without propagation delays, what is not being measured is over sooner. Change it only while the lab is quiet. */
    void setPropagating(boolean on);

    /**
     * Waits for the next event, and returns null if there is none by the deadline. An event of an awaited kind ends the
     * wait at once, if only as a preview. Events from other processes come late, unless {@link #catchUp} is called.
     */
    @Nullable
    Event next(long deadlineNanos, Set<Event.Kind> awaited);

    /** The whole network at one instant or, if its speakers run in several processes, within a few milliseconds. */
    NetworkSnapshot snapshot();

    /** Null unless every speaker is quiet at one instant. All events up to that instant can be had without waiting. */
    @Nullable
    NetworkSnapshot snapshotIfQuiet();

    SortedMap<String, Long> messageCounts();

    /** The meters of all speakers, in Prometheus's text format. Only a lab that stays up has them. */
    default String metrics() {
        return "";
    }

    /** For the metrics of the connection's source. */
    default void recordRestoration(int source, long nanos) {}

    /** What was unsafe at any moment so far. Only virtual time can watch every switch without slowing it. */
    default List<String> safetyFindings() {
        return List.of();
    }

    /** By how much the time between events on two machines can be wrong. */
    default long clockErrorNanos() {
        return 0;
    }

    /** Afterwards, every event so far can be had without waiting. */
    default void catchUp() {}

    @Override
    void close();
}
