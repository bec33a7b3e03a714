package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.orchestrator.internal.lab.audit.Switches.Socket;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionStatus;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.StreamPart;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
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
final class ConnectionTrace {
    final ConnectionStatus status;
    final List<TracedLightpath> chain = new ArrayList<>();
    final Set<SwitchEntry<FabricEntry>> entries = new LinkedHashSet<>();
    private final Switches switches;
    private final ViolationWording wording;
    private @Nullable String darkness;
    private @Nullable String misconnection;

    private final LspKey instance;
    private final InstanceRole duty;
    private boolean passedOver;

    private ConnectionTrace(
            Switches switches,
            LightpathTracer lightpaths,
            ConnectionStatus status,
            LspKey instance,
            InstanceRole duty) {
        this.switches = switches;
        this.status = status;
        this.instance = instance;
        this.duty = duty;
        wording = switches.wording;
        follow(lightpaths);
    }

    /** The head end's working instance, unless the tail end has turned from it to another. */
    static ConnectionTrace inUse(Switches switches, LightpathTracer lightpaths, ConnectionStatus status) {
        var claimed = new ConnectionTrace(switches, lightpaths, status, status.getLsp(), InstanceRole.WORKING);
        List<LspKey> selected = switches.selected(status.getLsp());
        if (selected.isEmpty() || (!claimed.passedOver && claimed.darkness == null)) {
            return claimed;
        }
        var turnedTo = new ConnectionTrace(switches, lightpaths, status, selected.get(0), InstanceRole.WORKING);
        return claimed.passedOver || turnedTo.fault().isEmpty() ? turnedTo : claimed;
    }

    static ConnectionTrace ofBackup(Switches switches, LightpathTracer lightpaths, ConnectionStatus status) {
        return new ConnectionTrace(
                switches,
                lightpaths,
                status,
                status.getBackup(),
                InstanceRole.ofBackup(status.getOrder().getProtection()));
    }

    /** What its source's switch sends over a leg of a group. */
    List<StreamPart> streams() {
        return entries.stream()
                .findFirst()
                .map(first -> first.item().getStreamsList())
                .orElse(List.of());
    }

    List<RouteHop> hops() {
        return chain.stream().flatMap(lightpath -> lightpath.hops().stream()).toList();
    }

    /** The first misconnection, which is the graver fault, or else the first place without light. */
    Optional<String> fault() {
        return Optional.ofNullable(misconnection != null ? misconnection : darkness);
    }

    Optional<Violation> violation() {
        return fault().map(why -> new Violation(
                misconnection != null ? Violation.Kind.MISCONNECTION : Violation.Kind.NO_LIGHT,
                "connection " + status.getOrder().getId() + " is up, but " + why));
    }

    private void follow(LightpathTracer lightpaths) {
        int node = status.getOrder().getSource();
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
                passedOver =
                        held.item().getMode() == Mode.STANDBY || held.item().getMode() == Mode.IDLE;
                checkDelivery(node);
                return;
            }
            Socket transmitter =
                    Switches.transceiver(node, Side.INPUT, held.item().getTransmitter());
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
            receiver = OptionalInt.of(lightpath.tail().item().getOutput().getTransceiver());
        }
    }

    private void checkEntry(SwitchEntry<FabricEntry> held) {
        int rate = status.getOrder().getRate();
        if (held.item().getRate() != rate) {
            dark("the fabric at " + wording.node(held.node()) + " carries it at rate "
                    + Integer.toUnsignedString(held.item().getRate()) + ", not " + Integer.toUnsignedString(rate));
        }
        FabricEntry entry = held.item();
        duty.fault(entry.getMode(), !entry.hasTransmitter(), entry.getSettledAtNanos() <= switches.snapshot.atNanos())
                .ifPresent(why -> dark("its fabric entry at " + wording.node(held.node()) + " " + why));
    }

    private void checkDelivery(int node) {
        int target = status.getOrder().getTarget();
        if (node != target) {
            misconnected("it is delivered to " + wording.node(node) + ", not " + wording.node(target));
        }
    }

    private void checkLight(TracedLightpath lightpath) {
        lightpath.misconnection(wording).ifPresent(this::misconnected);
        lightpath
                .darkness(switches, InstanceRole.WORKING)
                .ifPresent(why -> dark("in lightpath " + lightpath.owner().getId() + " " + why));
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
