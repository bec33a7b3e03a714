package dev.fiberlab.orchestrator.internal.keeper;

import dev.fiberlab.orchestrator.internal.input.Choices;
import dev.fiberlab.orchestrator.internal.measurement.Figures;
import dev.fiberlab.orchestrator.internal.measurement.GroupFigures;
import dev.fiberlab.orchestrator.internal.measurement.GroupOutage;
import dev.fiberlab.orchestrator.internal.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.measurement.Samples;
import dev.fiberlab.orchestrator.internal.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.scenario.Status;
import dev.fiberlab.path.internal.network.Node;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.proto.internal.v1.ConnectionCounts;
import dev.fiberlab.proto.internal.v1.ConnectionList;
import dev.fiberlab.proto.internal.v1.GroupList;
import dev.fiberlab.proto.internal.v1.LabStatus;
import dev.fiberlab.proto.internal.v1.Latencies;
import java.util.function.ToLongFunction;

/** The calls that are answered from the events. */
final class Queries {
    private final Session session;

    Queries(Session session) {
        this.session = session;
    }

    /** In a lab that is in trouble, this is what was known until then. */
    LabStatus status() {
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
                .setAtMs(Views.millis(session.lab.nowNanos()))
                .setConvergenceMs(Views.millis(session.convergenceNanos))
                .setConnections(counts(tracker.connections().size(), figures.setups(), figures::count))
                .setGroups(counts(groups.groups().size(), groups.setups(), groups::count))
                .setRecovery(Views.counts(recovery))
                .setLatencyMs(Latencies.newBuilder()
                        .setComputation(Views.percentiles(tracker.computations()))
                        .setSetup(Views.percentiles(figures.setups()))
                        .setTeardown(Views.percentiles(figures.teardowns()))
                        .setRestoration(Views.percentiles(recovery.times()))
                        .setGroupSetup(Views.percentiles(groups.setups()))
                        .setGroupRestoration(Views.percentiles(groups.restorations())))
                .addAllFaults(session.orders.openFaults())
                .addAllDead(session.views.dead())
                .addAllImpairments(session.views.impairments(session.orders.control()))
                .setClockErrorMs(Views.millis(session.lab.clockErrorNanos()))
                .setTrouble(trouble == null ? "" : Errors.describe(trouble))
                .build();
    }

    private static ConnectionCounts counts(int requested, Samples setups, ToLongFunction<Status> count) {
        return ConnectionCounts.newBuilder()
                .setRequested(requested)
                .setEstablished(setups.count())
                .setBlocked((int) count.applyAsLong(Status.BLOCKED))
                .setUp((int) count.applyAsLong(Status.UP))
                .setDown((int) count.applyAsLong(Status.DOWN))
                .setReleased((int) count.applyAsLong(Status.RELEASED))
                .build();
    }

    ConnectionList connections() {
        return ConnectionList.newBuilder()
                .addAllConnections(session.tracker().connections().stream()
                        .map(session.views::connection)
                        .toList())
                .build();
    }

    GroupList groups() {
        return GroupList.newBuilder()
                .addAllGroups(session.tracker().groups().stream()
                        .map(session.views::group)
                        .toList())
                .build();
    }
}
