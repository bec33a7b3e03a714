package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.path.internal.core.model.Hop;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The way that one instance of a lightpath takes from its transmitter, as far as it gets.
 *
 * @param owner of the cross-connect at the transmitter
 * @param crossConnects all that the light passes; never empty
 * @param deadEnd why the light reaches no receiver, or null if it does
 * @param intrusion the first cross-connect of another owner that the light enters
 */
record TracedLightpath(
        LspKey owner,
        TerminationPoint transmitter,
        List<SwitchEntry<CrossConnect>> crossConnects,
        List<Hop> hops,
        @Nullable String deadEnd,
        @Nullable SwitchEntry<CrossConnect> intrusion) {
    boolean isComplete() {
        return deadEnd == null;
    }

    /** The last cross-connect. In a complete lightpath its output is the receiver. */
    SwitchEntry<CrossConnect> tail() {
        return crossConnects.get(crossConnects.size() - 1);
    }

    TerminationPoint receiver() {
        return new TerminationPoint(tail().node(), Side.OUTPUT, tail().item().output());
    }

    /** Whether the switches are set to pass its light all the way into a receiver. */
    boolean isSelected() {
        return isComplete()
                && crossConnects.stream().allMatch(held -> held.item().mode() == Mode.THROUGH);
    }

    Optional<String> misconnection(ViolationWording wording) {
        return Optional.ofNullable(intrusion)
                .map(held -> "the light of " + ViolationWording.owner(owner) + " enters a cross-connect of "
                        + ViolationWording.owner(held.item().owner()) + " at " + wording.node(held.node()));
    }

    /** The first thing that keeps it from playing this role. */
    Optional<String> darkness(Switches switches, InstanceRole role) {
        NetworkSnapshot snapshot = switches.snapshot;
        for (Hop hop : hops) {
            if (snapshot.cutLinks().contains(hop.link())) {
                return Optional.of("link " + switches.wording.link(hop.link()) + " is cut");
            }
            if (hop.isOn(snapshot.darkFibersFrom(hop.from(), hop.link()))) {
                return Optional.of("fiber " + hop.fiber() + " of link " + switches.wording.link(hop.link())
                        + " is dark toward " + switches.wording.node(hop.to()));
            }
        }
        for (SwitchEntry<CrossConnect> held : crossConnects) {
            CrossConnect item = held.item();
            Optional<String> fault =
                    role.fault(item.mode(), item.output().isTransceiver(), item.settledAtNanos() <= snapshot.atNanos());
            if (fault.isPresent()) {
                return Optional.of("the cross-connect at " + switches.wording.node(held.node()) + " " + fault.get());
            }
        }
        return Optional.ofNullable(deadEnd);
    }
}
