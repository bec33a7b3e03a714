package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.ProtectionSettings;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.PcepProto.Refusal;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import java.util.List;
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

    List<Segment> route = List.of();
    int crankbacks;

    boolean upAtHeadEnd;
    boolean racedACut;
    final Selection instances = new Selection();
    /** The latest one. It is open while the status is down. */
    @Nullable
    Outage outage;

    ConnectionHistory(ConnectionOrder order) {
        this.order = order;
    }

    IntStream links() {
        return route.stream().flatMap(segment -> segment.getHopsList().stream()).mapToInt(RouteHop::getLink);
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
        return ProtectionSettings.hasBackup(order.getProtection());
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
    public List<Segment> route() {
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
