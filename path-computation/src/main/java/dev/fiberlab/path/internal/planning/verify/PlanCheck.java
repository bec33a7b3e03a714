package dev.fiberlab.path.internal.planning.verify;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a plan from its lightpaths and chains alone, and replays every single failure. It shares no logic with the planners. */
public final class PlanCheck {
    /**
     * What one failure does.
     *
     * @param links those that it darkens
     * @param fullestUnits on the fullest lightpath meanwhile
     * @param chains for each demand that it hits, the lightpaths that then carry it, which are none if it is down
     * @param onBackup the lightpaths that turn to their own backup hops
     */
    public record Replay(
            String failure,
            List<Integer> links,
            long fullestUnits,
            Map<Integer, List<Integer>> chains,
            List<Integer> onBackup) {
        public int hit() {
            return chains.size();
        }
    }

    public record Verdict(List<String> violations, List<Replay> replays) {}

    private final Plan plan;
    private final Problem problem;
    private final Topology topology;
    private final IntFunction<String> lightpathIds;
    private final IntFunction<String> demandIds;
    private final Set<String> violations = new LinkedHashSet<>();
    private final LightCheck light;

    /** How the users of each lightpath need it to recover. */
    private final Map<Integer, Scheme> schemes = new HashMap<>();

    private PlanCheck(Plan plan, IntFunction<String> lightpathIds, IntFunction<String> demandIds) {
        this.plan = plan;
        this.lightpathIds = lightpathIds;
        this.demandIds = demandIds;
        problem = plan.problem();
        topology = problem.topology();
        light = new LightCheck(topology, violations::add);
    }

    public static Verdict of(Plan plan, IntFunction<String> lightpathIds, IntFunction<String> demandIds) {
        var check = new PlanCheck(plan, lightpathIds, demandIds);
        check.checkLightpaths();
        if (check.violations.isEmpty()) {
            plan.routings().forEach(check::checkChains);
        }
        List<Replay> replays = List.of();
        if (check.violations.isEmpty()) {
            check.replay(new SingleFailure("", Set.of(), -1, false));
            replays = SingleFailure.all(plan.problem()).stream()
                    .map(check::replay)
                    .toList();
        }
        return new Verdict(List.copyOf(check.violations), replays);
    }

    private void checkLightpaths() {
        Set<Hop> sharedChannels = new LinkedHashSet<>();
        for (int index = 0; index < plan.lightpaths().size(); index++) {
            Lightpath lightpath = plan.lightpaths().get(index);
            String name = "lightpath " + lightpathIds.apply(index);
            if (!light.isRoute(name, lightpath.hops())) {
                continue;
            }
            light.takeChannels(name, lightpath.hops());
            light.takeTransmitter(start(lightpath.hops()));
            light.takeReceiver(end(lightpath.hops()));
            if (!lightpath.backup().isEmpty() && light.isRoute("the backup of " + name, lightpath.backup())) {
                if (start(lightpath.backup()) != start(lightpath.hops())
                        || end(lightpath.backup()) != end(lightpath.hops())) {
                    violations.add("the backup of " + name + " has other ends");
                } else if (sharesBackup(index)) {
                    sharedChannels.addAll(lightpath.backup());
                } else {
                    light.takeChannels("the backup of " + name, lightpath.backup());
                }
            }
        }
        light.takeChannels("a shared backup", sharedChannels);
    }

    private boolean sharesBackup(int lightpath) {
        return plan.routings().entrySet().stream()
                .filter(entry -> entry.getValue().working().contains(lightpath))
                .allMatch(entry -> problem.demands().get(entry.getKey()).scheme() == Scheme.SHARED);
    }

    private int start(List<Hop> hops) {
        return hops.get(0).from();
    }

    private int end(List<Hop> hops) {
        return hops.get(hops.size() - 1).to();
    }

    private void checkChains(int index, Plan.Routing routing) {
        ServiceSpec demand = problem.demands().get(index);
        checkChain(index, "working path", routing.working());
        boolean ownBackup = demand.hasBackup() && !problem.lightpathLevel();
        if (ownBackup) {
            checkChain(index, "backup", routing.backup());
        }
        if ((!ownBackup && !routing.backup().isEmpty())
                || (demand.scheme() != Scheme.RESTORE && !routing.recovery().isEmpty())) {
            violations.add(demandIds.apply(index)
                    + " has a backup or a routing that its protection and the plan's recovery level have no use for");
        }
        Scheme fromBelow = demand.hasBackup() && !ownBackup ? demand.scheme() : Scheme.NONE;
        Stream.concat(Stream.of(routing.working(), routing.backup()), routing.recovery().values().stream())
                .flatMap(List::stream)
                .forEach(lightpath -> {
                    if (plan.lightpaths().get(lightpath).backup().isEmpty() != (fromBelow == Scheme.NONE)
                            || schemes.computeIfAbsent(lightpath, unused -> fromBelow) != fromBelow) {
                        violations.add(demandIds.apply(index) + " rides lightpath " + lightpathIds.apply(lightpath)
                                + ", which is not protected as it asks");
                    }
                });
        routing.recovery()
                .forEach((link, chain) -> checkChain(
                        index, "routing for " + topology.links().get(link).id(), chain));
    }

    private void checkChain(int index, String what, List<Integer> chain) {
        ServiceSpec demand = problem.demands().get(index);
        int at = demand.source();
        Set<Integer> stops = new HashSet<>(Set.of(at));
        boolean joined = true;
        for (int lightpath : chain) {
            List<Hop> hops = plan.lightpaths().get(lightpath).hops();
            joined &= start(hops) == at && stops.add(end(hops));
            at = end(hops);
        }
        if (!joined || at != demand.target()) {
            violations.add("the " + what + " of " + demandIds.apply(index)
                    + " is no loop-free chain from its source to its target");
        }
    }

    private Replay replay(SingleFailure failure) {
        String when = failure.name().isEmpty() ? "with no failure, " : "with " + failure.name() + " cut, ";
        var hit = new BitSet();
        IntStream.range(0, plan.lightpaths().size())
                .filter(index -> failure.darkens(plan.lightpaths().get(index).hops()))
                .forEach(hit::set);
        BitSet dark = afterSwitchover(failure, hit, when);
        long[] units = new long[plan.lightpaths().size()];
        Map<Integer, List<Integer>> chains = new TreeMap<>();
        for (Map.Entry<Integer, Plan.Routing> entry : plan.routings().entrySet()) {
            ServiceSpec demand = problem.demands().get(entry.getKey());
            Plan.Routing routing = entry.getValue();

            boolean cut = routing.working().stream().anyMatch(dark::get);
            boolean rerouted = cut && demand.scheme() == Scheme.RESTORE && failure.ofOneLink();
            List<Integer> instead = rerouted
                    ? routing.recovery().getOrDefault(failure.links().iterator().next(), List.of())
                    : routing.backup();
            boolean owed = rerouted
                    || (cut
                            && demand.hasBackup()
                            && failure.node() != demand.source()
                            && failure.node() != demand.target());
            boolean lost = instead.isEmpty() || instead.stream().anyMatch(dark::get);
            if (routing.working().stream().anyMatch(hit::get)) {
                chains.put(entry.getKey(), !cut ? routing.working() : lost ? List.of() : instead);
            }
            if (owed && lost) {
                violations.add(when + demandIds.apply(entry.getKey()) + " is lost");
            }
            // The loss of its target activates a shared backup too, and a dedicated one always has its bandwidth.
            boolean takesSpare =
                    owed || demand.scheme() == Scheme.DEDICATED || (cut && failure.node() == demand.target());
            Stream.concat(
                            rerouted && problem.reusesStubs() ? Stream.empty() : routing.working().stream(),
                            takesSpare ? instead.stream() : Stream.empty())
                    .forEach(lightpath -> units[lightpath] += demand.rate());
        }
        IntStream.range(0, units.length)
                .filter(index -> units[index] > plan.lightpaths().get(index).capacity())
                .forEach(index -> violations.add(
                        when + "lightpath " + lightpathIds.apply(index) + " carries " + units[index] + " units"));
        return new Replay(
                failure.name(),
                failure.links().stream().sorted().toList(),
                IntStream.range(0, units.length)
                        .filter(index -> !dark.get(index))
                        .mapToLong(index -> units[index])
                        .max()
                        .orElse(0),
                chains,
                hit.stream().filter(index -> !dark.get(index)).boxed().toList());
    }

    /** Those of the hit lightpaths that have no backup of their own to turn to. */
    private BitSet afterSwitchover(SingleFailure failure, BitSet hit, String when) {
        var dark = new BitSet();
        Set<Hop> activated = new HashSet<>();
        hit.stream().forEach(index -> {
            List<Hop> backup = plan.lightpaths().get(index).backup();
            dark.set(index, backup.isEmpty() || failure.darkens(backup));
            backup.stream()
                    .filter(hop -> !dark.get(index) && !activated.add(hop))
                    .forEach(hop -> violations.add(when + "two backups need " + light.describe(hop)));
        });
        return dark;
    }
}
