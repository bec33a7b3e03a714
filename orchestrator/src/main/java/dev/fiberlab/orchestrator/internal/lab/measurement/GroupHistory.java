package dev.fiberlab.orchestrator.internal.lab.measurement;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.GroupOrder;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What has become of one group, worked out from its legs. It is up only while all of them are. */
public final class GroupHistory {
    private final GroupOrder order;
    final List<ConnectionHistory> legs = new ArrayList<>();

    GroupHistory(GroupOrder order) {
        this.order = order;
    }

    public GroupOrder order() {
        return order;
    }

    /** Those that have been requested. None is once another has been blocked. */
    public List<ConnectionHistory> legs() {
        return legs;
    }

    public ConnectionStatus status() {
        for (ConnectionStatus status : List.of(
                ConnectionStatus.BLOCKED, ConnectionStatus.RELEASED, ConnectionStatus.PENDING, ConnectionStatus.DOWN)) {
            if (legs.stream().anyMatch(leg -> leg.status() == status)) {
                return status;
            }
        }
        return legs.size() < order.legs() ? ConnectionStatus.PENDING : ConnectionStatus.UP;
    }

    /** From the request for its first leg until its last was up. Null unless all of them came up. */
    public @Nullable Long setupNanos() {
        if (legs.size() < order.legs() || legs.stream().anyMatch(leg -> leg.setupNanos() == null)) {
            return null;
        }
        return legs.stream()
                        .mapToLong(leg -> leg.requestedAtNanos() + requireNonNull(leg.setupNanos()))
                        .max()
                        .orElseThrow()
                - legs.stream()
                        .mapToLong(ConnectionHistory::requestedAtNanos)
                        .min()
                        .orElseThrow();
    }

    /** Why a leg is blocked or down. */
    public @Nullable Refusal refusal() {
        ConnectionStatus status = status();
        return legs.stream()
                .filter(leg -> leg.status() == status)
                .map(ConnectionHistory::refusal)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
