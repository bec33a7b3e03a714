package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The figures of a run's groups. */
public record GroupFigures(Collection<GroupHistory> groups, List<GroupOutage> outages) {
    public long count(ConnectionStatus status) {
        return groups.stream().filter(group -> group.status() == status).count();
    }

    public Samples setups() {
        return Samples.of(
                groups.stream()
                        .map(GroupHistory::setupNanos)
                        .filter(Objects::nonNull)
                        .toList(),
                nanos -> nanos);
    }

    public Samples restorations() {
        return Samples.of(outages.stream().filter(GroupOutage::isRestored).toList(), GroupOutage::durationNanos);
    }

    public long lost() {
        return outages.stream().filter(GroupOutage::isLost).count();
    }

    public Map<Refusal, Long> blockedByReason() {
        return Figures.byReason(groups.stream()
                .filter(group -> group.status() == ConnectionStatus.BLOCKED)
                .map(GroupHistory::refusal));
    }
}
