package dev.fiberlab.orchestrator.internal.measurement;

import java.util.List;

/** The outcome of some outages. Affected is restored plus lost plus departed, and only the restored are timed. */
public record Recovery(List<Outage> outages) {
    public int affected() {
        return outages.size();
    }

    public List<Outage> restored() {
        return with(Outage.Outcome.RESTORED);
    }

    public List<Outage> lost() {
        return outages.stream().filter(outage -> outage.outcome().isLost()).toList();
    }

    public List<Outage> with(Outage.Outcome outcome) {
        return outages.stream().filter(outage -> outage.outcome() == outcome).toList();
    }

    public long switched() {
        return outages.stream().filter(Outage::switched).count();
    }

    public Samples times() {
        return Samples.of(restored(), Outage::durationNanos);
    }

    public Samples times(Phase phase) {
        return Samples.of(restored(), outage -> outage.nanos(phase));
    }
}
