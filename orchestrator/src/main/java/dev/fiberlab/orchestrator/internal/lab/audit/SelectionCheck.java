package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.LightpathStatus;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Survival;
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
        for (ConnectionTrace trace : routes.working) {
            checkSelector(trace.status.getLsp());
            if (trace.status.getOrder().getLightpathLevel()) {
                trace.chain.forEach(lightpath -> checkSurvival(trace.status.getOrder(), lightpath));
            }
        }
        for (LightpathStatus status : routes.switches.recoveringLightpaths()) {
            if (status.hasWorking()) {
                checkSelector(status.getWorking());
                if (routes.lightpaths.instance(status.getWorking()).isEmpty()) {
                    wrong(status.getWorking(), "it starts at no transmitter");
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
                        "the tail end takes instance " + Long.toUnsignedString(other.getInstance())
                                + (selected.contains(working) ? " too" : " instead")));
    }

    private void wrong(LspKey working, String why) {
        found.accept(new Violation(
                Violation.Kind.WRONG_SELECTION,
                "the head end calls " + ViolationWording.owner(working) + " working, but " + why));
    }

    private void checkSurvival(ConnectionOrder order, TracedLightpath lightpath) {
        Survival asked = Survival.newBuilder()
                .setSchemeValue(order.getProtectionValue())
                .setLightpathLevel(true)
                .setDisjointnessValue(order.getDisjointnessValue())
                .build();
        Survival given = routes.lightpaths
                .status(lightpath)
                .map(LightpathStatus::getSurvival)
                .orElse(Survival.getDefaultInstance());
        if (!given.equals(asked)) {
            found.accept(new Violation(
                    Violation.Kind.WRONG_SURVIVAL,
                    "connection " + order.getId() + " asks for lightpaths with " + describe(asked) + ", but rides "
                            + lightpath.owner().getId() + ", which has " + describe(given)));
        }
    }

    private static String describe(Survival survival) {
        return survival.getLightpathLevel()
                ? "protection " + ViolationWording.word(survival.getScheme()) + " (disjoint by "
                        + ViolationWording.word(survival.getDisjointness()) + ")"
                : "no recovery of its own";
    }
}
