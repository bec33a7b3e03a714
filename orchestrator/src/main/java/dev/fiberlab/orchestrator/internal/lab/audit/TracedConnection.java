package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.StreamPart;
import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.path.internal.core.model.Hop;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a connection, followed from its source through fabrics and lightpaths. It goes on past a fault wherever the
 * switches lead on, so that what lies behind a cut still counts as used.
 */
final class TracedConnection {
    final ConnectionSnapshot status;
    final List<TracedLightpath> chain = new ArrayList<>();
    final Set<SwitchEntry<FabricEntry>> entries = new LinkedHashSet<>();
    private final Switches switches;
    private final ViolationWording wording;
    private @Nullable String darkness;
    private @Nullable String misconnection;

    private final LspKey instance;
    private final InstanceRole role;
    private boolean passedOver;

    private TracedConnection(
            Switches switches,
            LightpathTracer lightpaths,
            ConnectionSnapshot status,
            LspKey instance,
            InstanceRole role) {
        this.switches = switches;
        this.status = status;
        this.instance = instance;
        this.role = role;
        wording = switches.wording;
        follow(lightpaths);
    }

    /** The head end's working instance, unless the tail end has turned from it to another. */
    static TracedConnection inUse(Switches switches, LightpathTracer lightpaths, ConnectionSnapshot status) {
        var claimed = new TracedConnection(switches, lightpaths, status, status.working(), InstanceRole.WORKING);
        List<LspKey> selected = switches.selected(status.working());
        if (selected.isEmpty() || (!claimed.passedOver && claimed.darkness == null)) {
            return claimed;
        }
        var turnedTo = new TracedConnection(switches, lightpaths, status, selected.get(0), InstanceRole.WORKING);
        return claimed.passedOver || turnedTo.fault().isEmpty() ? turnedTo : claimed;
    }

    static TracedConnection ofBackup(Switches switches, LightpathTracer lightpaths, ConnectionSnapshot status) {
        return new TracedConnection(
                switches,
                lightpaths,
                status,
                status.backup(),
                InstanceRole.ofBackup(status.order().scheme()));
    }

    /** What its source's switch sends over a leg of a group. */
    List<StreamPart> streams() {
        return entries.stream().findFirst().map(first -> first.item().streams()).orElse(List.of());
    }

    List<Hop> hops() {
        return chain.stream().flatMap(lightpath -> lightpath.hops().stream()).toList();
    }

    /** The first misconnection, which is the graver fault, or else the first place without light. */
    Optional<String> fault() {
        return Optional.ofNullable(misconnection != null ? misconnection : darkness);
    }

    Optional<Violation> violation() {
        return fault().map(why -> new Violation(
                misconnection != null ? Violation.Kind.MISCONNECTION : Violation.Kind.NO_LIGHT,
                "connection " + status.order().id() + " is up, but " + why));
    }

    private void follow(LightpathTracer lightpaths) {
        int node = status.order().source();
        OptionalInt receiver = OptionalInt.empty();
        while (true) {
            SwitchEntry<FabricEntry> held = switches.entry(node, instance, receiver);
            if (held == null) {
                dark("the fabric at " + wording.node(node) + " has no entry for it from "
                        + (receiver.isPresent() ? "receiver " + receiver.getAsInt() : "the client"));
                return;
            }
            if (!entries.add(held)) {
                dark("it loops through the fabric at " + wording.node(node));
                return;
            }
            checkEntry(held);
            if (!held.item().hasTransmitter()) {
                passedOver = held.item().mode() == Mode.STANDBY || held.item().mode() == Mode.IDLE;
                checkDelivery(node);
                return;
            }
            TerminationPoint transmitter =
                    TerminationPoint.ofTransceiver(node, Side.INPUT, held.item().transmitter());
            TracedLightpath lightpath = lightpaths.from(transmitter);
            if (lightpath == null) {
                dark("no lightpath starts at " + switches.describe(transmitter));
                return;
            }
            chain.add(lightpath);
            checkLight(lightpath);
            if (!lightpath.isComplete()) {
                return;
            }
            node = lightpath.tail().node();
            receiver = OptionalInt.of(lightpath.tail().item().output().transceiver());
        }
    }

    private void checkEntry(SwitchEntry<FabricEntry> held) {
        int rate = status.order().rate();
        if (held.item().rate() != rate) {
            dark("the fabric at " + wording.node(held.node()) + " carries it at rate "
                    + Integer.toUnsignedString(held.item().rate()) + ", not " + Integer.toUnsignedString(rate));
        }
        FabricEntry entry = held.item();
        role.fault(entry.mode(), !entry.hasTransmitter(), entry.settledAtNanos() <= switches.snapshot.atNanos())
                .ifPresent(why -> dark("its fabric entry at " + wording.node(held.node()) + " " + why));
    }

    private void checkDelivery(int node) {
        int target = status.order().target();
        if (node != target) {
            misconnected("it is delivered to " + wording.node(node) + ", not " + wording.node(target));
        }
    }

    private void checkLight(TracedLightpath lightpath) {
        lightpath.misconnection(wording).ifPresent(this::misconnected);
        lightpath
                .darkness(switches, InstanceRole.WORKING)
                .ifPresent(why -> dark("in lightpath " + lightpath.owner().id() + " " + why));
    }

    private void dark(String why) {
        if (darkness == null) {
            darkness = why;
        }
    }

    private void misconnected(String how) {
        if (misconnection == null) {
            misconnection = how;
        }
    }
}
