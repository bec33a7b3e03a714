package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Locale;

/** The built-in algorithms. */
public enum Algorithm implements RoutingMethod {
    CGSP,
    LAYERED,
    KSP_FF;

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public SearchFactory prepare(Engine engine, Topology topology) {
        WavelengthAssignment assignment = engine.assignment();
        return switch (this) {
            case CGSP ->
                (state, random) -> new Cgsp(state, engine.policy(), engine.limits(), assignment.choice(state, random));
            case LAYERED ->
                (state, random) -> new LayeredSearch(state, engine.policy(), assignment.choice(state, random));
            case KSP_FF -> {
                var routes = new FixedRoutes(topology, engine.limits().k());
                yield (state, random) -> new FixedAlternate(state, routes, assignment.choice(state, random));
            }
        };
    }

    @Override
    public boolean usesPolicy() {
        return this != KSP_FF;
    }

    @Override
    public boolean usesK() {
        return this != LAYERED;
    }

    @Override
    public boolean usesLimits() {
        return this == CGSP;
    }

    @Override
    public boolean canProtect() {
        return usesPolicy();
    }
}
