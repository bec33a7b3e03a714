package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code create_topology} of Bari and others: as few new lightpaths as can be, then as few new channels, then as few lightpaths in all. */
final class FewestLightpaths implements ChainRule, Prices {
    private static final long RIDE = 1;
    private static final long CHANNEL = 1 << 10;
    private static final long LIGHTPATH = 1 << 24;

    private final PathFinder finder;

    FewestLightpaths(Design design) {
        finder = new PathFinder(design, this);
    }

    @Override
    public @Nullable List<PlannedLightpath> find(ServiceSpec demand, BitSet failures) {
        return ChainRule.ask(finder, demand, failures);
    }

    @Override
    public long channel(int arc) {
        return CHANNEL;
    }

    @Override
    public long transmitter(int node) {
        return LIGHTPATH;
    }

    @Override
    public long receiver(int node) {
        return 0;
    }

    @Override
    public long ride(PlannedLightpath lit, int moreUnits) {
        return RIDE;
    }
}
