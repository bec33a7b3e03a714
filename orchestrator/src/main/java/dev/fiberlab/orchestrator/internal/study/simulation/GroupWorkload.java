package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.demands.GroupFormat;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import dev.fiberlab.path.internal.simulation.GroupMix;
import dev.fiberlab.path.internal.simulation.Replication;
import dev.fiberlab.path.internal.simulation.group.OnlineGroupAlgorithm;
import java.util.List;

/**
 * Many-to-many groups, served by each of some algorithms.
 *
 * @param listed the groups that arrivals are drawn from, or none if members are random
 * @param description of the traffic, for users
 */
public record GroupWorkload(GroupMix mix, List<Group> listed, String description, List<OnlineGroupAlgorithm> algorithms)
        implements Workload {
    @Override
    public int methodCount() {
        return algorithms.size();
    }

    @Override
    public List<ComparedMethod> methods(Topology topology) {
        return algorithms.stream()
                .map(algorithm -> new ComparedMethod(
                        Choices.name(algorithm),
                        null,
                        null,
                        null,
                        null,
                        WavelengthAssignment.FIRST_FIT,
                        mix.rates(),
                        (load, random) -> new Replication(topology, algorithm, mix, load, random)))
                .toList();
    }

    @Override
    public String defaultLoads(Topology topology) {
        return DefaultLoads.of(topology, mix);
    }

    @Override
    public List<Setting<?>> used(List<Setting<?>> settings) {
        return settings.stream()
                .filter(setting -> !GroupWorkloadReader.OF_CONNECTIONS.contains(setting)
                        && (listed.isEmpty() || !GroupWorkloadReader.OF_RANDOM_GROUPS.contains(setting)))
                .toList();
    }

    @Override
    public void putRows(ObjectNode settings, Topology topology) {
        if (!listed.isEmpty()) {
            var rows = settings.putArray(GroupWorkloadReader.ROWS);
            listed.forEach(group -> rows.add(GroupFormat.toJson(group, topology)));
        }
    }
}
