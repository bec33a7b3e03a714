package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.SplittableRandom;

/** Draws requests between uniform ordered pairs of nodes, each rate with a probability in proportion to 1/rate. */
public final class RandomRequests {
    private final Topology topology;
    private final List<Integer> rates;
    private final Protection protection;
    private final double totalWeight;

    public RandomRequests(Topology topology, List<Integer> rates, Protection protection) {
        this.protection = protection;
        this.topology = topology;
        this.rates = rates;
        this.totalWeight = rates.stream().map(rate -> 1.0 / rate).reduce(0.0, Double::sum);
    }

    /** Refuses, in the name of the setting that asks for random requests, a network that can have none. */
    public void requirePairs(Settings settings, Setting<?> asker) {
        if (topology.nodes().size() < 2) {
            throw settings.error(
                    asker, "random traffic needs two nodes, but " + Names.quote(topology.name()) + " has one");
        }
    }

    public ServiceSpec draw(SplittableRandom random) {
        int nodes = topology.nodes().size();
        int source = random.nextInt(nodes);
        int target = (source + 1 + random.nextInt(nodes - 1)) % nodes;
        double left = random.nextDouble() * totalWeight;
        int index = 0;
        while (index < rates.size() - 1 && left >= 1.0 / rates.get(index)) {
            left -= 1.0 / rates.get(index++);
        }
        return new ServiceSpec(source, target, rates.get(index), protection);
    }
}
