package dev.fiberlab.path.internal.core.pce;

import java.util.List;

/** A lightpath as the PCE and the head ends speak of it. Only one that is protected by itself has backup hops. */
public record NamedLightpath(String name, List<FiberHop> hops, List<FiberHop> backup) {
    public NamedLightpath {
        hops = List.copyOf(hops);
        backup = List.copyOf(backup);
    }

    public NamedLightpath(String name, List<FiberHop> hops) {
        this(name, hops, List.of());
    }

    int head() {
        return hops.get(0).from();
    }

    int tail() {
        return hops.get(hops.size() - 1).to();
    }

    static List<FiberHop> hopsOf(List<NamedLightpath> chain) {
        return chain.stream().flatMap(path -> path.hops().stream()).toList();
    }
}
