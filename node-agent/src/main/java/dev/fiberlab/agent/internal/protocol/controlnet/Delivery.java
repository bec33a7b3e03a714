package dev.fiberlab.agent.internal.protocol.controlnet;

import dev.fiberlab.agent.internal.model.Addressee;
import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Carries messages to any speaker, hop by hop over live control channels (RFC 3471 s9.2). Between two speakers they
 * arrive once and in order, as long as both keep running. Messages to one that is out of reach wait for it.
 */
public final class Delivery {
    /** Takes the messages that are for this speaker, are well-formed, and fit it. */
    public interface Handler {
        void handle(int sender, Signal signal);
    }

    private final Environment environment;
    private final PacketBundler outbox;
    private final ControlRoutes routes;
    private final Addressee self;
    private final Handler handler;
    private final Map<Integer, DeliverySession> sessions = new LinkedHashMap<>();
    private final Set<Integer> peersWithQueue = new LinkedHashSet<>();
    private final Set<Integer> peersWithUnhurried = new LinkedHashSet<>();
    private final HoldOffTimer sendQueued;
    private final HoldOffTimer sendUnhurried;
    private final HoldOffTimer acknowledge;
    private final HoldOffTimer retransmit;
    private final DuplicateFilter duplicates = new DuplicateFilter();
    private int serial;

    Delivery(Environment environment, PacketBundler outbox, ControlRoutes routes, Addressee self, Handler handler) {
        this.self = self;
        this.environment = environment;
        this.outbox = outbox;
        this.routes = routes;
        this.handler = handler;
        serial = Integer.reverse(environment.epoch());
        Timers timers = environment.timers();
        sendQueued = new HoldOffTimer(environment.scheduler(), 0, this::sendQueued);
        sendUnhurried = new HoldOffTimer(environment.scheduler(), timers.acknowledgmentNanos(), this::sendUnhurried);
        acknowledge = new HoldOffTimer(
                environment.scheduler(),
                timers.acknowledgmentNanos(),
                () -> sessions.forEach((peer, session) -> session.sendAcknowledgment(senderTo(peer))));
        retransmit = new HoldOffTimer(
                environment.scheduler(), timers.retransmitNanos(), () -> resend(timers.retransmitNanos()));
        // What was on a fiber when it broke is lost, and recovery cannot wait for the timer.
        routes.addListener(() -> resend(0));
    }

    /** Sends by the shortest way. */
    public void send(int peer, Signal signal) {
        sendOver(ControlRoutes.NO_ROUTE, peer, signal);
    }

    /** Sends to a neighbor over a link's own control channel, or by the shortest way if that is down. */
    public void sendOver(int link, int peer, Signal signal) {
        queue(link, peer, signal);
        peersWithQueue.add(peer);
        sendQueued.request();
    }

    /** Saves packets: the message leaves with the next one to the same peer, or as late as an acknowledgment would. */
    public void sendUnhurried(int peer, Signal signal) {
        queue(ControlRoutes.NO_ROUTE, peer, signal);
        peersWithUnhurried.add(peer);
        sendUnhurried.request();
    }

    private void queue(int link, int peer, Signal signal) {
        DeliverySession session = session(peer);
        if (session.queue(signal, link)) {
            environment.meters().sent(signal.type());
            environment.tracer().sent(environment.epoch(), peer, session.lastQueuedSequence(), signal);
        } else {
            environment.meters().dropped(Meters.Drop.QUEUE_FULL);
        }
    }

    private void sendUnhurried() {
        peersWithQueue.addAll(peersWithUnhurried);
        peersWithUnhurried.clear();
        sendQueued();
    }

    private void sendQueued() {
        for (int peer : peersWithQueue) {
            session(peer).sendQueued(environment.nowNanos(), senderTo(peer));
        }
        peersWithQueue.clear();
        retransmit.request();
    }

    private void resend(long overdueNanos) {
        long nowNanos = environment.nowNanos();
        sessions.forEach((peer, session) -> {
            if (session.awaitsAcknowledgment() && routes.reaches(peer)) {
                if (nowNanos - session.progressAtNanos() >= overdueNanos) {
                    environment.meters().retransmitted(session.resend(nowNanos, senderTo(peer)));
                }
                retransmit.request();
            }
        });
    }

    private DeliverySession.Sender senderTo(int peer) {
        return (contents, preferredLink) -> transmit(
                routes.isUp(preferredLink) ? preferredLink : routes.firstLink(peer),
                new Datagram(environment.node(), peer, environment.epoch(), ++serial, routes.hopLimit(), contents));
    }

    private void transmit(int link, Datagram datagram) {
        if (link != ControlRoutes.NO_ROUTE && datagram.hopLimit() > 0) {
            outbox.add(link, datagram);
        }
    }

    void receive(Datagram datagram) {
        if (datagram.destination() != environment.node()) {
            if (!duplicates.isCopy(datagram)) {
                transmit(routes.firstLink(datagram.destination()), datagram.forwarded());
            }
            return;
        }
        DeliverySession session = session(datagram.source());
        Datagram.Contents contents = datagram.contents();
        if (contents.acknowledgedEpoch() == environment.epoch()) {
            session.acknowledged(contents.acknowledged(), environment.nowNanos());
            if (session.isHoldingBack()) {
                peersWithQueue.add(datagram.source());
                sendQueued.request();
            }
        }
        if (!contents.messages().isEmpty()) {
            acknowledge.request();
        }
        session.receive(
                datagram.epoch(), contents, message -> handOver(datagram, session.lastReceivedSequence(), message));
    }

    private void handOver(Datagram datagram, long sequence, Payload<Signal> message) {
        Signal signal = environment.meters().admit(message);
        if (signal == null) {
            return;
        }
        environment.tracer().received(datagram.source(), datagram.epoch(), sequence, signal);
        if (signal.fits(datagram.source(), self)) {
            handler.handle(datagram.source(), signal);
        } else {
            environment.meters().dropped(Meters.Drop.MALFORMED);
        }
    }

    void restarted(int peer, int epoch) {
        session(peer).heardOf(epoch);
    }

    public boolean hasRestarted(int peer) {
        return session(peer).peerEpoch() > 1;
    }

    public boolean reaches(int peer) {
        return routes.reaches(peer);
    }

    /** Whether everything that can be delivered has been, refreshes aside. */
    public boolean isQuiet() {
        return peersWithQueue.isEmpty()
                && peersWithUnhurried.isEmpty()
                && sessions.entrySet().stream()
                        .noneMatch(entry -> entry.getValue().hasNewsUnderWay() && routes.reaches(entry.getKey()));
    }

    private DeliverySession session(int peer) {
        return sessions.computeIfAbsent(peer, unused -> new DeliverySession());
    }
}
