package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Flap;
import dev.fiberlab.proto.internal.v1.FaultResult;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the cuts and repairs of a flap as they fall due, and then waits for the outcome of the last. */
final class FlapSequence implements PendingAnswer<FaultResult> {
    private final LabSession session;
    private final Fault fault;
    private final Flap flap;
    private final Supplier<PendingAnswer<FaultResult>> lastRepair;
    private int stepsLeft;
    private long dueNanos;
    private @Nullable PendingAnswer<FaultResult> outcome;

    FlapSequence(LabSession session, Fault fault, Flap flap, Supplier<PendingAnswer<FaultResult>> lastRepair) {
        this.session = session;
        this.fault = fault;
        this.flap = flap;
        this.lastRepair = lastRepair;
        stepsLeft = 2 * flap.count();
    }

    @Override
    public @Nullable FaultResult poll() {
        if (outcome == null && session.lab.nowNanos() >= dueNanos) {
            boolean cut = stepsLeft-- % 2 == 0;
            session.orders.faults().flapped(fault, cut, stepsLeft == 0);
            if (stepsLeft == 0) {
                outcome = lastRepair.get();
            } else {
                session.setFault(fault, cut);
                dueNanos = session.lab.nowNanos() + (cut ? flap.downNanos() : flap.upNanos());
            }
        }
        return outcome == null ? null : outcome.poll();
    }
}
