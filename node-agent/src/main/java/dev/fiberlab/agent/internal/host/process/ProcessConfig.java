package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that an element in a process of its own is told.
 *
 * @param dials by link, the HOST:PORT of each neighbor to which this end opens the stream
 */
public record ProcessConfig(ElementConfig element, long seed, Map<Integer, String> dials) {
    public ProcessConfig {
        dials = Collections.unmodifiableMap(new TreeMap<>(dials));
    }

    /** For an element that cannot load the plugins. */
    public ProcessConfig withBuiltInEngine() {
        Engine engine = element.computation().engine();
        var builtIn = new Engine(Algorithm.CGSP, Policy.BALANCED, engine.limits(), engine.assignment());
        return new ProcessConfig(
                element.withComputation(
                        new Computation(builtIn, element.computation().distributed())),
                seed,
                dials);
    }
}
