package dev.fiberlab.orchestrator.internal.lab.audit;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Compares what each switch sees as dark with what really is cut. */
final class DarknessCheck {
    private final Switches switches;
    private final Consumer<Violation> found;

    DarknessCheck(Switches switches, Consumer<Violation> found) {
        this.switches = switches;
        this.found = found;
    }

    void run() {
        checkDarkLinks();
        checkDarkFibers();
    }

    private void checkDarkFibers() {
        for (int node = 0; node < switches.topology.nodes().size(); node++) {
            Map<Integer, Long> seen = switches.state(node).darkFibers();
            Set<Integer> links = new TreeSet<>(seen.keySet());
            links.addAll(switches.linksAt(node));
            for (int link : links) {
                long believed = seen.getOrDefault(link, 0L);
                long dark = switches.linksAt(node).contains(link)
                        ? switches.snapshot.darkFibersFrom(switches.across(node, link), link)
                        : 0;
                if (believed != dark) {
                    found.accept(new Violation(
                            Violation.Kind.WRONG_DARK_LINKS,
                            "the switch at " + switches.wording.node(node) + " has the dark fibers "
                                    + ViolationWording.fibers(believed) + " on link " + switches.wording.link(link)
                                    + " instead of " + ViolationWording.fibers(dark)));
                }
            }
        }
    }

    private void checkDarkLinks() {
        for (int node = 0; node < switches.topology.nodes().size(); node++) {
            Set<Integer> dark = new TreeSet<>(switches.state(node).darkLinks());
            Set<Integer> cut = new TreeSet<>(switches.linksAt(node));
            cut.retainAll(switches.snapshot.cutLinks());
            if (!dark.equals(cut)) {
                ViolationWording wording = switches.wording;
                found.accept(new Violation(
                        Violation.Kind.WRONG_DARK_LINKS,
                        "the switch at " + wording.node(node) + " has the dark links "
                                + dark.stream().map(wording::link).toList() + ", but its cut links are "
                                + cut.stream().map(wording::link).toList()));
            }
        }
    }
}
