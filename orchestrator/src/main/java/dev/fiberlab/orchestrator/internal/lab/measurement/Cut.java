package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.RouteProto.FiberSet;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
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
        name = event.getFault();
        fibers = event.getFibersList();
        atNanos = event.getAtNanos();
    }

    boolean touches(int link) {
        return fibers.stream().anyMatch(set -> set.getLink() == link);
    }

    boolean hits(Segment segment) {
        for (RouteHop hop : segment.getHopsList()) {
            for (FiberSet set : fibers) {
                if (set.getLink() == hop.getLink()
                        && set.getFrom() == hop.getFrom()
                        && (set.getFibers() & (1L << hop.getFiber())) != 0) {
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
