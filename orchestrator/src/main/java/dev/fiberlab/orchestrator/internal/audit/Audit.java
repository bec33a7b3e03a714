package dev.fiberlab.orchestrator.internal.audit;

import dev.fiberlab.proto.internal.ConnectionStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Checks a network against what its switches hold. It shares no logic with the agents or the search. */
public final class Audit {
    private Audit() {}

    /** The violations, sorted by kind and then by message. Never throws, whatever the speakers hold. */
    public static List<Violation> check(NetworkSnapshot snapshot) {
        var switches = new Switches(snapshot);
        var lightpaths = new Lightpaths(switches);
        List<Trace> traces = switches.connections().stream()
                .filter(ConnectionStatus::getUp)
                .map(status -> new Trace(switches, lightpaths, status))
                .toList();
        List<Violation> found = new ArrayList<>();
        new SwitchCheck(switches, found::add).run();
        traces.forEach(trace -> trace.violation().ifPresent(found::add));
        var ownership = new OwnershipCheck(switches, traces, found::add);
        ownership.findSharedPaths();
        if (snapshot.quiet()) {
            ownership.findOrphans();
            checkDarkLinks(switches, found::add);
            new DatabaseCheck(snapshot, switches.wording, ExpectedAdvertisements.of(switches, lightpaths))
                    .run(found::add);
        }
        found.sort(Comparator.comparing(Violation::kind).thenComparing(Violation::message));
        return List.copyOf(found);
    }

    private static void checkDarkLinks(Switches switches, Consumer<Violation> found) {
        for (int node = 0; node < switches.topology.nodes().size(); node++) {
            Set<Integer> dark = new TreeSet<>(switches.state(node).getDarkLinksList());
            Set<Integer> cut = new TreeSet<>(switches.linksAt(node));
            cut.retainAll(switches.snapshot.cutLinks());
            if (!dark.equals(cut)) {
                Wording wording = switches.wording;
                found.accept(new Violation(
                        Violation.Kind.WRONG_DARK_LINKS,
                        "the switch at " + wording.node(node) + " has the dark links "
                                + dark.stream().map(wording::link).toList() + ", but its cut links are "
                                + cut.stream().map(wording::link).toList()));
            }
        }
    }
}
