package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.measurement.Figures;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupFigures;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupOutage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.measurement.Samples;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.v1.ConnectionCounts;
import dev.fiberlab.proto.internal.v1.ConnectionList;
import dev.fiberlab.proto.internal.v1.GroupList;
import dev.fiberlab.proto.internal.v1.LabStatus;
import dev.fiberlab.proto.internal.v1.Latencies;
import java.util.function.ToLongFunction;

/** The calls that are answered from the events. */
public final class Queries {
    private final LabSession session;

    public Queries(LabSession session) {
        this.session = session;
    }

    /** In a lab that is in trouble, this is what was known until then. */
    public LabStatus status() {
        Tracker tracker = session.tracker();
        Topology topology = session.scenario.topology();
        var figures = new Figures(tracker);
        var recovery = new Recovery(tracker.outages());
        var groups = new GroupFigures(tracker.groups(), GroupOutage.of(tracker.outages()));
        RuntimeException trouble = session.trouble();
        return LabStatus.newBuilder()
                .setName(session.name)
                .setRuntime(Choices.name(session.scenario.lab().runtime()))
                .setTopology(topology.name())
                .addAllNodes(topology.nodes().stream().map(Node::id).toList())
                .setLinks(topology.links().size())
                .setAtMs(ApiMessages.millis(session.lab.nowNanos()))
                .setConvergenceMs(ApiMessages.millis(session.convergenceNanos))
                .setConnections(counts(tracker.connections().size(), figures.setups(), figures::count))
                .setGroups(counts(groups.groups().size(), groups.setups(), groups::count))
                .setRecovery(ApiMessages.counts(recovery))
                .setLatencyMs(Latencies.newBuilder()
                        .setComputation(ApiMessages.percentiles(tracker.computations()))
                        .setSetup(ApiMessages.percentiles(figures.setups()))
                        .setTeardown(ApiMessages.percentiles(figures.teardowns()))
                        .setRestoration(ApiMessages.percentiles(recovery.times()))
                        .setGroupSetup(ApiMessages.percentiles(groups.setups()))
                        .setGroupRestoration(ApiMessages.percentiles(groups.restorations())))
                .addAllFaults(session.orders.faults().openFaults())
                .addAllDead(session.messages.dead())
                .addAllImpairments(
                        session.messages.impairments(session.orders.faults().control()))
                .setClockErrorMs(ApiMessages.millis(session.lab.clockErrorNanos()))
                .setTrouble(trouble == null ? "" : StatusErrors.describe(trouble))
                .build();
    }

    private static ConnectionCounts counts(int requested, Samples setups, ToLongFunction<ConnectionStatus> count) {
        return ConnectionCounts.newBuilder()
                .setRequested(requested)
                .setEstablished(setups.count())
                .setBlocked((int) count.applyAsLong(ConnectionStatus.BLOCKED))
                .setUp((int) count.applyAsLong(ConnectionStatus.UP))
                .setDown((int) count.applyAsLong(ConnectionStatus.DOWN))
                .setReleased((int) count.applyAsLong(ConnectionStatus.RELEASED))
                .build();
    }

    public ConnectionList connections() {
        return ConnectionList.newBuilder()
                .addAllConnections(session.tracker().connections().stream()
                        .map(session.messages::connection)
                        .toList())
                .build();
    }

    public GroupList groups() {
        return GroupList.newBuilder()
                .addAllGroups(session.tracker().groups().stream()
                        .map(session.messages::group)
                        .toList())
                .build();
    }
}
