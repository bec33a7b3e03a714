package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.settings.Engines;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import dev.fiberlab.path.internal.core.search.SearchLimits;
import dev.fiberlab.path.internal.simulation.Replication;
import dev.fiberlab.path.internal.simulation.RequestMix;
import java.util.List;

/** Connections between two nodes, served by each of some engines. */
public record ConnectionWorkload(OfferedTraffic traffic, List<Engine> engines) implements Workload {
    @Override
    public int methodCount() {
        return engines.size();
    }

    @Override
    public List<ComparedMethod> methods(Topology topology) {
        RequestMix mix = traffic.mix();
        return engines.stream().map(engine -> method(engine, topology, mix)).toList();
    }

    private ComparedMethod method(Engine engine, Topology topology, RequestMix mix) {
        RoutingMethod algorithm = engine.algorithm();
        SearchLimits limits = engine.limits();
        RoutingMethod.SearchFactory searches = engine.prepare(topology);
        boolean plain = traffic.protections().stream().allMatch(Protection::isPlain);
        return new ComparedMethod(
                algorithm.id(),
                algorithm.usesPolicy() ? engine.policy().id() : null,
                algorithm.usesK() ? Integer.valueOf(limits.k()) : null,
                algorithm.usesLimits() ? Boolean.valueOf(limits.pruning()) : null,
                algorithm.usesLimits() ? Boolean.valueOf(limits.regeneration()) : null,
                engine.assignment(),
                mix.rates(),
                (load, random) -> plain
                        ? new Replication(topology, searches, mix, load, random)
                        : new Replication(topology, engine, traffic.usual(), mix, load, random));
    }

    @Override
    public String defaultLoads(Topology topology) {
        return DefaultLoads.of(topology, traffic);
    }

    @Override
    public List<Setting<?>> used(List<Setting<?>> settings) {
        return Engines.used(settings, engines.stream().map(Engine::algorithm).toList());
    }

    @Override
    public void putRows(ObjectNode settings, Topology topology) {
        if (!traffic.flows().isEmpty()) {
            settings.set("demands", traffic.flowsToJson(topology));
        }
    }
}
