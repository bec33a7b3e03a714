package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Checks a network against what its switches hold. It shares no logic with the agents or the search. */
public final class Audit {
    private Audit() {}

    /** The violations, sorted by kind and then by message. Never throws, whatever the speakers hold. */
    public static List<Violation> check(NetworkSnapshot snapshot) {
        var routes = new TracedRoutes(snapshot);
        Switches switches = routes.switches;
        List<Violation> found = new ArrayList<>();
        new SwitchCheck(switches, found::add).run();
        routes.working.forEach(trace -> trace.violation().ifPresent(found::add));
        routes.branches.forEach(branch -> branch.violation().ifPresent(found::add));
        var ownership = new OwnershipCheck(routes, found::add);
        ownership.findSharedPaths();
        if (snapshot.quiet()) {
            ownership.findOrphans();
            new DarknessCheck(switches, found::add).run();
            var reservations = new SharedReservations(routes);
            new DatabaseCheck(snapshot, switches.wording, ExpectedAdvertisements.of(routes, reservations))
                    .run(found::add);
            new SelectionCheck(routes, found::add).run();
            new GroupCheck(routes, found::add).run();
            found.addAll(new BackupCheck(routes, reservations).violations);
        }
        found.sort(Comparator.comparing(Violation::kind).thenComparing(Violation::message));
        return List.copyOf(found);
    }

    /**
     * What must hold however few messages get through: the switches are sound, no traffic goes astray, and the connections
     * that are said to have light do. A head end may not know that one of its others is dark.
     */
    public static List<Violation> checkTraffic(NetworkSnapshot snapshot, Set<String> saidToHaveLight) {
        var routes = new TracedRoutes(snapshot);
        List<Violation> found = new ArrayList<>();
        new SwitchCheck(routes.switches, found::add).run();
        new OwnershipCheck(routes, found::add).findSharedPaths();
        Set<String> untraced = new TreeSet<>(saidToHaveLight);
        BiConsumer<ConnectionSnapshot, Optional<Violation>> judge = (status, fault) -> {
            boolean mustHaveLight = untraced.remove(status.order().id());
            fault.filter(violation -> mustHaveLight || violation.kind() != Violation.Kind.NO_LIGHT)
                    .ifPresent(found::add);
        };
        routes.working.forEach(trace -> judge.accept(trace.status, trace.violation()));
        routes.branches.forEach(branch -> judge.accept(branch.status, branch.violation()));
        untraced.forEach(id -> found.add(
                new Violation(Violation.Kind.NO_LIGHT, "connection " + id + " is up, but not at its head end")));
        return List.copyOf(found);
    }

    /** The ids of the up connections that have a sound backup or, at the lightpath level, one for every lightpath. */
    public static Set<String> protectedConnections(NetworkSnapshot snapshot) {
        var routes = new TracedRoutes(snapshot);
        var backups = new BackupCheck(routes, new SharedReservations(routes));
        return routes.working.stream()
                .filter(backups::protects)
                .map(trace -> trace.status.order().id())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
