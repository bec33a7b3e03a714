package dev.fiberlab.orchestrator.internal.audit;

import dev.fiberlab.orchestrator.internal.audit.Switches.Socket;
import dev.fiberlab.proto.internal.ConnectionStatus;
import dev.fiberlab.proto.internal.CrossConnect;
import dev.fiberlab.proto.internal.FabricEntry;
import dev.fiberlab.proto.internal.RouteHop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One connection, followed from its source through fabrics and lightpaths. It goes on past a fault wherever the
 * switches lead on, so that what lies behind a cut still counts as used.
 */
final class Trace {
    final ConnectionStatus status;
    final List<Lightpath> chain = new ArrayList<>();
    final Set<Held<FabricEntry>> entries = new HashSet<>();
    private final Switches switches;
    private final Wording wording;
    private @Nullable String darkness;
    private @Nullable String misconnection;

    Trace(Switches switches, Lightpaths lightpaths, ConnectionStatus status) {
        this.switches = switches;
        this.status = status;
        wording = switches.wording;
        follow(lightpaths);
    }

    /** The first misconnection, which is the graver fault, or else the first place without light. */
    Optional<Violation> violation() {
        String subject = "connection " + status.getOrder().getId() + " is up, but ";
        if (misconnection != null) {
            return Optional.of(new Violation(Violation.Kind.MISCONNECTION, subject + misconnection));
        }
        return Optional.ofNullable(darkness).map(why -> new Violation(Violation.Kind.NO_LIGHT, subject + why));
    }

    private void follow(Lightpaths lightpaths) {
        int node = status.getOrder().getSource();
        OptionalInt receiver = OptionalInt.empty();
        while (true) {
            Held<FabricEntry> held = switches.entry(node, status.getLsp(), receiver);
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
                checkDelivery(node);
                return;
            }
            Socket transmitter =
                    Switches.transceiver(node, Side.INPUT, held.item().getTransmitter());
            Lightpath lightpath = lightpaths.from(transmitter);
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

    private void checkEntry(Held<FabricEntry> held) {
        int rate = status.getOrder().getRate();
        if (held.item().getRate() != rate) {
            dark("the fabric at " + wording.node(held.node()) + " carries it at rate "
                    + Integer.toUnsignedString(held.item().getRate()) + ", not " + Integer.toUnsignedString(rate));
        }
        if (held.item().getSettledAtNanos() > switches.snapshot.atNanos()) {
            dark("its fabric entry at " + wording.node(held.node()) + " has not settled");
        }
    }

    private void checkDelivery(int node) {
        int target = status.getOrder().getTarget();
        if (node != target) {
            misconnected("it is delivered to " + wording.node(node) + ", not " + wording.node(target));
        }
    }

    private void checkLight(Lightpath lightpath) {
        String where = "in lightpath " + lightpath.owner().getId() + " ";
        Held<CrossConnect> intrusion = lightpath.intrusion();
        if (intrusion != null) {
            misconnected("the light of " + Wording.owner(lightpath.owner()) + " enters a cross-connect of "
                    + Wording.owner(intrusion.item().getOwner()) + " at " + wording.node(intrusion.node()));
        }
        for (RouteHop hop : lightpath.hops()) {
            if (switches.snapshot.cutLinks().contains(hop.getLink())) {
                dark(where + "link " + wording.link(hop.getLink()) + " is cut");
            }
        }
        for (Held<CrossConnect> held : lightpath.crossConnects()) {
            if (held.item().getSettledAtNanos() > switches.snapshot.atNanos()) {
                dark(where + "the cross-connect at " + wording.node(held.node()) + " has not settled");
            }
        }
        if (!lightpath.isComplete()) {
            dark(where + lightpath.deadEnd());
        }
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
