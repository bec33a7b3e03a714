package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.StreamPart;
import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.path.internal.core.model.Hop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One branch of a light-tree, followed from its root's transmitter to a receiver. */
final class TracedBranch {
    final ConnectionSnapshot status;
    final List<SwitchEntry<CrossConnect>> crossConnects = new ArrayList<>();
    final List<Hop> hops = new ArrayList<>();

    private final Switches switches;
    private @Nullable Violation violation;

    TracedBranch(Switches switches, ConnectionSnapshot status) {
        this.switches = switches;
        this.status = status;
        SwitchEntry<CrossConnect> held = switches.branchRoots.get(status.working());
        if (held == null) {
            fault(Violation.Kind.NO_LIGHT, "it starts at no transmitter");
        }
        while (held != null && !crossConnects.contains(held)) {
            crossConnects.add(held);
            held = follow(held);
        }
        if (held != null) {
            fault(Violation.Kind.NO_LIGHT, "its light loops");
        } else if (!crossConnects.isEmpty()) {
            new TracedLightpath(status.working(), transmitter(), crossConnects, hops, null, null)
                    .darkness(switches, InstanceRole.WORKING)
                    .ifPresent(why -> fault(Violation.Kind.NO_LIGHT, why));
        }
    }

    private @Nullable SwitchEntry<CrossConnect> follow(SwitchEntry<CrossConnect> held) {
        var output = new TerminationPoint(held.node(), Side.OUTPUT, held.item().output());
        if (!switches.exists(output)) {
            fault(Violation.Kind.NO_LIGHT, switches.describe(output) + " does not exist");
            return null;
        }
        if (output.terminal().isTransceiver()) {
            if (held.node() != status.order().target()) {
                fault(Violation.Kind.MISCONNECTION, "it is delivered to " + switches.wording.node(held.node()));
            }
            return null;
        }
        Hop hop = switches.hop(held.node(), output.terminal().channel());
        hops.add(hop);
        var input = new TerminationPoint(hop.to(), Side.INPUT, output.terminal());
        switches.on(input).stream()
                .filter(other -> !Switches.isReserved(other)
                        && !other.item().tree().equals(held.item().tree()))
                .forEach(other -> fault(
                        Violation.Kind.MISCONNECTION,
                        "its light enters a cross-connect of "
                                + ViolationWording.owner(other.item().owner())));
        Optional<SwitchEntry<CrossConnect>> next = switches.on(input).stream()
                .filter(other -> other.item().owner().equals(status.working()))
                .findFirst();
        if (next.isEmpty()) {
            fault(Violation.Kind.NO_LIGHT, "nothing takes " + switches.describe(input) + " for it");
        }
        return next.orElse(null);
    }

    private void fault(Violation.Kind kind, String why) {
        if (violation == null) {
            violation = new Violation(kind, "branch " + status.order().id() + " is up, but " + why);
        }
    }

    Optional<Violation> violation() {
        return Optional.ofNullable(violation);
    }

    /** For one that starts at all. */
    TerminationPoint transmitter() {
        return new TerminationPoint(
                crossConnects.get(0).node(),
                Side.INPUT,
                crossConnects.get(0).item().input());
    }

    /** What its root's switch sends. */
    List<StreamPart> streams() {
        return crossConnects.isEmpty() ? List.of() : crossConnects.get(0).item().streams();
    }
}
