package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;

/** One thing that a scenario does to a lab, or checks in it. */
public sealed interface Action {
    record Connect(ConnectionOrder order) implements Action {}

    /** Does nothing to a connection that was blocked. */
    record Disconnect(String id) implements Action {}

    /** Cuts the link that carries the most connections at that moment. */
    record CutBusiest() implements Action {}

    /** Darkens the fault's fibers. Different faults may overlap. */
    record CutFibers(Fault fault) implements Action {}

    /** Ends an equal fault. A fiber stays dark while another fault holds it. */
    record RepairFibers(Fault fault) implements Action {}

    record Impair(ControlFault fault) implements Action {}

    /** Ends an equal fault. */
    record Heal(ControlFault fault) implements Action {}

    /** Fails the run unless the connection has a backup in place at that moment. */
    record ExpectProtected(String id) implements Action {}

    /** Fails the run unless the connection has this status at that moment. */
    record Expect(String id, ConnectionStatus status) implements Action {}
}
