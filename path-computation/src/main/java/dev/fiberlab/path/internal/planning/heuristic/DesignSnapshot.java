package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.ledger.Risks;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.PlanBuilder;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A {@link Design} at one moment, by demand, and its translation to and from a {@link Plan}. */
record DesignSnapshot(Problem problem, List<@Nullable Placement> placements) {
    /** Leaves out the demands that are not yet covered against every risk. */
    Plan plan() {
        var builder = new PlanBuilder<>(problem, PlannedLightpath::shape);
        for (int index = 0; index < placements.size(); index++) {
            Placement placement = placements.get(index);
            if (placement == null || !placement.uncovered().isEmpty()) {
                continue;
            }
            if (placement.demand().hasBackup()) {
                builder.carry(
                        index, placement.working(), placement.standbys().get(0).chain(), Map.of());
            } else {
                builder.carry(
                        index,
                        placement.working(),
                        List.of(),
                        placement.standbys().stream()
                                .collect(Collectors.toMap(
                                        standby ->
                                                Risks.linkOf(standby.failures().nextSetBit(0)),
                                        Placement.StandbyPath::chain)));
            }
        }
        return builder.build();
    }

    static Design restore(ProblemAnalysis analysis, Plan plan) {
        var design = new Design(analysis);
        List<PlannedLightpath> lightpaths = plan.lightpaths().stream()
                .map(lightpath -> new PlannedLightpath(
                        PackedHop.of(plan.problem().topology(), lightpath.hops()), lightpath.capacity(), design))
                .toList();
        Function<List<Integer>, List<PlannedLightpath>> chain =
                indexes -> indexes.stream().map(lightpaths::get).toList();
        plan.routings().forEach((index, routing) -> {
            Placement bare = Placement.bare(design.demand(index), chain.apply(routing.working()), analysis.failures());
            design.set(index, bare);
            if (!routing.backup().isEmpty()) {
                design.addStandby(index, new Placement.StandbyPath(bare.risks(), chain.apply(routing.backup())));
            }
            routing.recovery()
                    .forEach((link, route) -> design.addStandby(
                            index, new Placement.StandbyPath(Placement.only(Risks.ofLink(link)), chain.apply(route))));
        });
        return design;
    }
}
