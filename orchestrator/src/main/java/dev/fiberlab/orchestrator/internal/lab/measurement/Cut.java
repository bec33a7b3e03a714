package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.agent.internal.model.FiberSet;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One fault, from its cut until its repair, and the connections that it took down. */
public final class Cut {
    private final String name;
    private final List<FiberSet> fibers;
    private final long atNanos;
    private final List<Outage> outages = new ArrayList<>();
    long detectedAtNanos = Long.MAX_VALUE;
    long localizedAtNanos = Long.MAX_VALUE;

    @Nullable
    Long repairedAtNanos;

    Cut(Event event) {
        name = event.fault();
        fibers = event.fibers();
        atNanos = event.atNanos();
    }

    boolean touches(int link) {
        return fibers.stream().anyMatch(set -> set.link() == link);
    }

    boolean hits(RouteSegment segment) {
        for (Hop hop : segment.hops()) {
            for (FiberSet set : fibers) {
                if (set.contains(hop)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** For a whole link, its id. */
    public String name() {
        return name;
    }

    public List<FiberSet> fibers() {
        return fibers;
    }

    public long atNanos() {
        return atNanos;
    }

    public @Nullable Long repairedAtNanos() {
        return repairedAtNanos;
    }

    public List<Outage> outages() {
        return outages;
    }
}
