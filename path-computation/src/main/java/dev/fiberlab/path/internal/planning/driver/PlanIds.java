package dev.fiberlab.path.internal.planning.driver;

import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import java.util.ArrayList;
import java.util.List;

/** What the parts of a plan are called in its files and in the findings of its check. */
public final class PlanIds {
    private PlanIds() {}

    /** Unlike the PCE's names, so that the two can meet in one lab. */
    public static String lightpath(int index) {
        return "p" + (index + 1);
    }

    public static String demand(int index) {
        return "c" + (index + 1);
    }

    /** Lightpaths and light-trees are numbered apart. */
    public static List<String> channels(GroupPlan plan) {
        List<String> ids = new ArrayList<>();
        int lightpaths = 0;
        int trees = 0;
        for (Lightpath channel : plan.channels()) {
            ids.add(channel.isTree() ? "t" + ++trees : lightpath(lightpaths++));
        }
        return ids;
    }
}
