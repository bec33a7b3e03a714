package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;

/** What arrives in a study, and the ways to serve it that are compared. */
public sealed interface Workload permits ConnectionWorkload, GroupWorkload {
    int methodCount();

    /** Does the work that all replications of each can share. */
    List<ComparedMethod> methods(Topology topology);

    /** As a user would type them. */
    String defaultLoads(Topology topology);

    /** Those of the settings that have an effect. */
    List<Setting<?>> used(List<Setting<?>> settings);

    /** Adds the demands or the groups that came from a file to a report's settings. */
    void putRows(ObjectNode settings, Topology topology);
}
