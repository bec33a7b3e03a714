package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What has become of one request. */
public final class ConnectionHistory {
    private final ConnectionOrder order;
    ConnectionStatus status = ConnectionStatus.PENDING;
    long requestedAtNanos;

    @Nullable
    Long setupNanos;

    @Nullable
    Long teardownNanos;

    @Nullable
    Refusal refusal;

    Route route = Route.NONE;
    int crankbacks;

    boolean upAtHeadEnd;
    boolean racedACut;
    final InstanceSelection instances = new InstanceSelection();
    /** The latest one. It is open while the status is down. */
    @Nullable
    Outage outage;

    ConnectionHistory(ConnectionOrder order) {
        this.order = order;
    }

    IntStream links() {
        return route.hops().stream().mapToInt(Hop::link);
    }

    public ConnectionOrder order() {
        return order;
    }

    public ConnectionStatus status() {
        return status;
    }

    /** Whether it was blocked or released. */
    public boolean hasEnded() {
        return status == ConnectionStatus.BLOCKED || status == ConnectionStatus.RELEASED;
    }

    public boolean wantsBackup() {
        return order.spec().hasBackup();
    }

    public long requestedAtNanos() {
        return requestedAtNanos;
    }

    /** Null unless it was established. */
    public @Nullable Long setupNanos() {
        return setupNanos;
    }

    /** Null unless it was up when it was released, and the teardown was confirmed. */
    public @Nullable Long teardownNanos() {
        return teardownNanos;
    }

    /** Why it is blocked or down. */
    public @Nullable Refusal refusal() {
        return refusal;
    }

    /** The last route on which it was up. */
    public Route route() {
        return route;
    }

    /** A fiber of its route was cut and repaired during its last setup. Until its head end hears, events cannot tell whether that hit it. */
    public boolean racedACut() {
        return racedACut;
    }

    public int crankbacks() {
        return crankbacks;
    }
}
