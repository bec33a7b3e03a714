package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.LightpathSnapshot;
import dev.fiberlab.path.internal.core.model.Protection;
import java.util.List;
import java.util.function.Consumer;

/** Checks that traffic rides what its head end says: the working instance, and lightpaths that survive as it asked. */
final class SelectionCheck {
    private final TracedRoutes routes;
    private final Consumer<Violation> found;

    SelectionCheck(TracedRoutes routes, Consumer<Violation> found) {
        this.routes = routes;
        this.found = found;
    }

    void run() {
        for (TracedConnection trace : routes.working) {
            checkSelector(trace.status.working());
            if (trace.status.order().protection().lightpathLevel()) {
                trace.chain.forEach(lightpath -> checkProtection(trace.status.order(), lightpath));
            }
        }
        for (LightpathSnapshot status : routes.switches.recoveringLightpaths()) {
            if (status.isUp()) {
                checkSelector(status.working());
                if (routes.lightpaths.instance(status.working()).isEmpty()) {
                    wrong(status.working(), "it starts at no transmitter");
                }
            }
        }
    }

    /** A tail end that takes no instance at all leaves its connections without light, and is reported as that. */
    private void checkSelector(LspKey working) {
        List<LspKey> selected = routes.switches.selected(working);
        selected.stream()
                .filter(instance -> !instance.equals(working))
                .findFirst()
                .ifPresent(other -> wrong(
                        working,
                        "the tail end takes instance " + Long.toUnsignedString(other.instance())
                                + (selected.contains(working) ? " too" : " instead")));
    }

    private void wrong(LspKey working, String why) {
        found.accept(new Violation(
                Violation.Kind.WRONG_SELECTION,
                "the head end calls " + ViolationWording.owner(working) + " working, but " + why));
    }

    private void checkProtection(ConnectionOrder order, TracedLightpath lightpath) {
        Protection asked = order.protection();
        Protection given = routes.lightpaths
                .status(lightpath)
                .map(LightpathSnapshot::protection)
                .orElse(Protection.NONE);
        if (!given.equals(asked)) {
            found.accept(new Violation(
                    Violation.Kind.WRONG_PROTECTION,
                    "connection " + order.id() + " asks for lightpaths with " + describe(asked) + ", but rides "
                            + lightpath.owner().id() + ", which has " + describe(given)));
        }
    }

    private static String describe(Protection protection) {
        return protection.lightpathLevel()
                ? "protection " + ViolationWording.word(protection.scheme()) + " (disjoint by "
                        + ViolationWording.word(protection.diversity()) + ")"
                : "no recovery of its own";
    }
}
