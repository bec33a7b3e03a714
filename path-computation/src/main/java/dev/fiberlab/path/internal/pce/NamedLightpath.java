package dev.fiberlab.path.internal.pce;

import java.util.List;

/** A lightpath as the PCE and the head ends speak of it. */
public record NamedLightpath(String name, List<FiberHop> hops) {
    public NamedLightpath {
        hops = List.copyOf(hops);
    }

    int head() {
        return hops.get(0).from();
    }

    int tail() {
        return hops.get(hops.size() - 1).to();
    }

    boolean crosses(int link) {
        return hops.stream().anyMatch(hop -> hop.link() == link);
    }
}
