package dev.fiberlab.path.internal.planning.ilp;

import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.group.LayoutLimits;
import dev.fiberlab.path.internal.planning.group.TreeLayouts;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Layout;
import java.util.List;
import java.util.function.Predicate;

/** The fewest transceivers for a layout's groups, by the exact or the restricted models of Saleh's thesis. */
public final class GroupSolver {

    /** The best layout known, and what is proved of its transceivers. */
    public record Result(Layout layout, Proof proof) {}

    private GroupSolver() {}

    /** Returns the start, or a layout of the same groups that has fewer transceivers and fits. */
    public static Result solve(
            Layout start, boolean restricted, Predicate<Layout> fits, int threads, long seed, Deadline deadline) {
        Architecture architecture = start.problem().architecture();
        if (architecture == Architecture.ALL_OPTICAL) {
            Layout direct = TreeLayouts.allOptical(
                    start.problem(), List.copyOf(start.flows().keySet()));
            long bound = direct.transceivers();
            return result(bound < start.transceivers() && fits.test(direct) ? direct : start, bound, "", bound);
        }
        var limits = new LayoutLimits(start);
        long floor = limits.leastTransceivers();
        if (start.transceivers() <= floor) {
            return result(start, floor, "", floor);
        }
        List<Group> groups = start.problem().groupsAt(start.flows().keySet());
        var hops = new NodePairs(start.problem().topology().nodes().size(), limits);
        GroupModel.Formulation formulation;
        String restriction = "";
        if (!restricted || architecture == Architecture.OPAQUE) {
            formulation =
                    architecture == Architecture.HUBBED ? new HubFormulation(hops, groups) : new RelayFormulation(hops);
        } else if (architecture == Architecture.HUBBED) {
            formulation = new StarFormulation();
            restriction = StarFormulation.RESTRICTION;
        } else {
            formulation = new CycleFormulation();
            restriction = CycleFormulation.RESTRICTION;
        }
        long variables = groups.stream().mapToLong(formulation::variables).sum();
        if (variables > Solver.MOST_VARIABLES) {
            return result(
                    start, floor, "no model, since it would be too large: about " + variables + " variables", floor);
        }
        var model = new GroupModel(start, limits, formulation, deadline);
        var solver = new Solver(threads, seed);
        Solver.Result first = solver.minimize(model.model, deadline);
        // Only the first search proves anything: a layout that was turned down might fit with other routes.
        long reached = Math.max(floor, first.bound());
        Layout best = start;
        for (Solver.Result last = first; last.solution() != null; last = solver.minimize(model.model, deadline)) {
            Layout found = model.read(last.solution());
            if (found.transceivers() >= start.transceivers()) {
                break;
            }
            if (fits.test(found)) {
                best = found;
                break;
            }
            model.exclude(found);
        }
        return result(best, restriction.isEmpty() ? reached : floor, restriction, reached);
    }

    private static Result result(Layout layout, long bound, String restriction, long restrictedBound) {
        long value = layout.transceivers();
        return new Result(
                layout,
                new Proof(
                        bound >= value,
                        Math.min(value, bound),
                        restriction,
                        restrictedBound >= value,
                        Math.min(value, restrictedBound)));
    }
}
