package dev.fiberlab.orchestrator.internal.lab.measurement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One period of time for which some leg of a group had no light. */
public record GroupOutage(List<Outage> legs) {
    /** The outages of legs that overlap are one of their group. Give those of one lab only. */
    public static List<GroupOutage> of(List<Outage> outages) {
        List<GroupOutage> all = new ArrayList<>();
        Map<String, GroupOutage> latest = new HashMap<>();
        outages.stream()
                .filter(outage -> outage.order().isLeg())
                .sorted(Comparator.comparingLong(Outage::startNanos))
                .forEach(outage -> {
                    String id = outage.order().group().id();
                    GroupOutage open = latest.get(id);
                    if (open == null || open.endNanos() < outage.startNanos()) {
                        open = new GroupOutage(new ArrayList<>());
                        latest.put(id, open);
                        all.add(open);
                    }
                    open.legs.add(outage);
                });
        return all;
    }

    private long endNanos() {
        return legs.stream()
                .mapToLong(leg -> leg.cameBack() ? leg.endNanos() : Long.MAX_VALUE)
                .max()
                .orElseThrow();
    }

    boolean isRestored() {
        return legs.stream().allMatch(leg -> leg.outcome() == Outage.Outcome.RESTORED);
    }

    boolean isLost() {
        return legs.stream().anyMatch(leg -> leg.outcome().isLost());
    }

    /** Only for one that was restored: until its last leg was. */
    long durationNanos() {
        return endNanos() - legs.get(0).startNanos();
    }
}
